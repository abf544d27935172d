export type WorkerReply<T> = { readonly value: T } | { readonly error: string };

/** Puts questions to a worker that `serve` runs. The worker starts with the first. */
export class WorkerClient<Request, Reply> {
  private readonly url: string;
  private readonly name: string;
  /** The worker answers in order. */
  private readonly waiting: ((reply: WorkerReply<Reply>) => void)[] = [];
  private worker: Worker | undefined;

  constructor(url: string, name: string) {
    this.url = url;
    this.name = name;
  }

  async ask(request: Request): Promise<Reply> {
    this.worker ??= this.start();
    this.worker.postMessage(request);
    const reply = await new Promise<WorkerReply<Reply>>((resolve) => this.waiting.push(resolve));
    if ('error' in reply) throw new Error(`The ${this.name} failed: ${reply.error}`);
    return reply.value;
  }

  private start(): Worker {
    const worker = new Worker(sameOriginUrl(this.url), { type: 'module', name: this.name });
    worker.addEventListener('message', ({ data }) => this.waiting.shift()?.(data));
    worker.addEventListener('error', () => {
      worker.terminate();
      this.worker = undefined;
      for (const answer of this.waiting.splice(0)) answer({ error: 'it could not be loaded.' });
    });
    return worker;
  }
}

/** A worker must come from the page's origin, but may import from the runtime's. */
function sameOriginUrl(address: string): string {
  const { href, origin } = new URL(address, document.baseURI);
  if (origin === location.origin) return href;
  const script = new Blob([`import ${JSON.stringify(href)};`], { type: 'text/javascript' });
  return URL.createObjectURL(script);
}
