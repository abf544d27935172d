import type { WorkerReply } from './worker-client.ts';

/** Inside a worker: answers each question of a `WorkerClient`. */
export function serve<Request, Reply>(answer: (request: Request) => Reply): void {
  self.addEventListener('message', ({ data }: MessageEvent<Request>) => {
    let reply: WorkerReply<Reply>;
    try {
      reply = { value: answer(data) };
    } catch (error) {
      reply = { error: error instanceof Error ? error.message : String(error) };
    }
    self.postMessage(reply);
  });
}
