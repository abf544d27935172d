import type { Throwable } from './throwable.ts';

/** Why a class or member could not be linked. It is thrown only if execution gets that far. */
export class LinkFailure {
  readonly type: new (message: string) => Throwable;
  readonly message: string;
  /** The API that the runtime lacks, if that is the cause. */
  readonly missing: string | undefined;

  constructor(type: new (message: string) => Throwable, message: string, missing?: string) {
    this.type = type;
    this.message = message;
    this.missing = missing;
  }
}
