import { JavaObject } from '../../vm/runtime/java-object.ts';

export abstract class Reference extends JavaObject {
  private referent: unknown;

  constructor(referent: unknown) {
    super();
    this.referent = referent;
  }

  get(): unknown {
    return this.referent;
  }

  clear(): void {
    this.referent = null;
  }
}

/** Holds its object until it is cleared: a run must not depend on when the host collects garbage. */
export class WeakReference extends Reference {}
