// Runs in the page: watches what is asked of WebGL.
const prototype = WebGL2RenderingContext.prototype;
const KINDS = [
  'Buffer',
  'Texture',
  'VertexArray',
  'Framebuffer',
  'Renderbuffer',
  'Program',
  'Sampler',
];

const contexts: WebGL2RenderingContext[] = [];
const getContext = Reflect.get(HTMLCanvasElement.prototype, 'getContext') as Function;
Reflect.set(
  HTMLCanvasElement.prototype,
  'getContext',
  function (this: unknown, ...args: unknown[]) {
    if (args[0] === 'webgl2' && !spy.hasWebGl2) return null;
    const context: unknown = Reflect.apply(getContext, this, args);
    if (context instanceof WebGL2RenderingContext) contexts.push(context);
    return context;
  },
);

export const spy = {
  hasWebGl2: true,
  /** In order of creation. */
  contexts,

  /** Starts to count calls by name. `stop` ends that. */
  watch(): { calls: Record<string, number>; stop(): void; objects(): number } {
    const calls: Record<string, number> = {};
    const methods = Object.entries(Object.getOwnPropertyDescriptors(prototype)).filter(
      ([name, { value }]) => typeof value === 'function' && name !== 'constructor',
    );
    for (const [name, { value }] of methods) {
      Reflect.set(prototype, name, function (this: unknown, ...args: unknown[]) {
        calls[name] = (calls[name] ?? 0) + 1;
        return Reflect.apply(value as Function, this, args);
      });
    }
    const total = (verb: string): number =>
      KINDS.reduce((sum, kind) => sum + (calls[verb + kind] ?? 0), 0);
    return {
      calls,
      stop: () => methods.forEach(([name, { value }]) => Reflect.set(prototype, name, value)),
      objects: () => total('create') - total('delete'),
    };
  },

  /** The calls that `action` makes. */
  count(action: () => void): Record<string, number> {
    const watch = this.watch();
    try {
      action();
    } finally {
      watch.stop();
    }
    return watch.calls;
  },
};
