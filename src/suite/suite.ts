export interface MidletEntry {
  readonly name: string;
  /** The path of its icon in the suite, if it has one. */
  readonly icon: string | undefined;
  /** The dotted name of its class. */
  readonly className: string;
}

/** An app's attributes and files, wherever they came from. */
export interface Suite {
  readonly name: string;
  readonly vendor: string;
  readonly version: string;
  /** The name of the file that it was loaded from, which may hint at the phone it was built for. */
  readonly fileName: string;
  /** When the jar says that its first MIDlet was compiled, which is another such hint. */
  readonly year?: number;
  readonly midlets: readonly MidletEntry[];
  /** The manifest's attributes, overridden by the descriptor's. */
  readonly attributes: ReadonlyMap<string, string>;
  /** The path of every file, without a leading slash. */
  readonly paths: readonly string[];
  /** A file's bytes, which the caller must not change. Forgives wrong slashes and case. */
  read(path: string): Uint8Array | undefined;
  /** A file's first bytes, where that is quicker than reading all of it. */
  readStart?(path: string, length: number): Uint8Array | undefined;
}

/** Input that cannot run. The message is a sentence for the user, and names the cause. */
export class RefusalError extends Error {}
