// An endless, seeded run of changes, and a model of where it has got to after any number of them.

export type Step =
  | { readonly type: 'add'; readonly bytes: Uint8Array }
  | { readonly type: 'set'; readonly id: number; readonly bytes: Uint8Array }
  | { readonly type: 'delete'; readonly id: number }
  | { readonly type: 'write'; readonly offset: number; readonly bytes: Uint8Array }
  | { readonly type: 'truncate'; readonly length: number };

export interface State {
  readonly records: (readonly [id: number, digest: string])[];
  readonly nextId: number;
  readonly file: string;
}

const MAX_RECORDS = 30;
const MAX_FILE_BYTES = 100_000;

export function digestOf(bytes: Iterable<number>): string {
  let hash = 0;
  let length = 0;
  for (const byte of bytes) {
    hash = (Math.imul(hash, 31) + (byte & 0xff)) | 0;
    length += 1;
  }
  return `${length}:${hash}`;
}

export class Workload {
  private readonly records = new Map<number, Uint8Array>();
  private nextId = 1;
  private file = new Uint8Array();
  private seed: number;

  constructor(seed: number) {
    this.seed = seed;
  }

  static stateAfter(seed: number, steps: number): State {
    const workload = new Workload(seed);
    for (let step = 0; step < steps; step++) workload.next();
    const records = [...workload.records].map(([id, bytes]) => [id, digestOf(bytes)] as const);
    return { records, nextId: workload.nextId, file: digestOf(workload.file) };
  }

  /** Chooses a step, which always changes something, and takes it in the model. */
  next(): Step {
    return this.below(2) === 0 ? this.changeRecord() : this.changeFile();
  }

  private changeRecord(): Step {
    const id = [...this.records.keys()][this.below(MAX_RECORDS)];
    const bytes = this.bytes(2000);
    if (id === undefined) {
      this.records.set(this.nextId++, bytes);
      return { type: 'add', bytes };
    }
    if (this.below(3) === 0) {
      this.records.delete(id);
      return { type: 'delete', id };
    }
    this.records.set(id, bytes);
    return { type: 'set', id, bytes };
  }

  private changeFile(): Step {
    if (this.file.length > MAX_FILE_BYTES) {
      this.file = this.file.slice(0, this.below(MAX_FILE_BYTES));
      return { type: 'truncate', length: this.file.length };
    }
    const offset = this.below(2) === 0 ? this.file.length : this.below(this.file.length + 1);
    const bytes = this.bytes(20_000);
    const file = new Uint8Array(Math.max(this.file.length, offset + bytes.length));
    file.set(this.file);
    file.set(bytes, offset);
    this.file = file;
    return { type: 'write', offset, bytes };
  }

  private bytes(maxLength: number): Uint8Array {
    return new Uint8Array(1 + this.below(maxLength)).map(() => this.below(256));
  }

  private below(limit: number): number {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.seed / 2 ** 32) * limit);
  }
}
