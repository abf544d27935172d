import type { EventQueue, QueuedCall } from './event-queue.ts';

/** Runs an app's code: directly for a TypeScript app, on green threads for a jar. */
export interface Executor {
  /** Begins a call, and clears `queue.busy` when it has returned. */
  start(queue: EventQueue, call: QueuedCall): void;
  /** When a thread can next run, on the app's clock; `Infinity` if all wait for something else. */
  nextTurn(): number;
  /** Runs one thread briefly. Returns the app time that the work would take a phone. */
  runTurn(): number;
  /** Ends the running thread's turn as soon as it can. */
  interrupt(): void;
  /** Throws to the app, if it is the caller and is not trusted, that it is past a limit. */
  refuse?(cause: string): void;
}

/** The executor of TypeScript apps, whose code never blocks. */
export class DirectExecutor implements Executor {
  private readonly onUncaught: (error: unknown) => void;

  constructor(onUncaught: (error: unknown) => void) {
    this.onUncaught = onUncaught;
  }

  start(queue: EventQueue, { target, method, args }: QueuedCall): void {
    try {
      const result: unknown = Reflect.apply(Reflect.get(target, method) as Function, target, args);
      if (result instanceof Promise) result.catch(this.onUncaught);
    } catch (error) {
      this.onUncaught(error);
    }
    queue.busy = false;
  }

  nextTurn(): number {
    return Infinity;
  }

  runTurn(): number {
    return 0;
  }

  interrupt(): void {}
}

/** The text that the user sees for an exception of a TypeScript app. */
export function describeUncaught(error: unknown): string {
  if (error instanceof Error) return error.stack ?? String(error);
  const stack: unknown = typeof error === 'object' && error ? Reflect.get(error, 'stack') : '';
  return typeof stack === 'string' && stack ? `${String(error)}\n${stack}` : String(error);
}
