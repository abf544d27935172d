import { IOException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { StreamConnection } from '../connector/connections.ts';
import { DataInputStream } from '../io/data-input-stream.ts';
import { DataOutputStream } from '../io/data-output-stream.ts';
import type { InputStream } from '../io/input-stream.ts';
import type { OutputStream } from '../io/output-stream.ts';
import type { FileInputStream, FileOutputStream } from './file-streams.ts';

/** A connection to a file: one stream each way at a time, and both outlive the connection. */
export abstract class StreamSource extends JavaObject implements StreamConnection {
  /** `READ`, `WRITE` or `READ_WRITE`. */
  protected readonly mode: number;
  private closed = false;
  private input: FileInputStream | null = null;
  private output: FileOutputStream | null = null;

  constructor(mode: number) {
    super();
    this.mode = mode;
  }

  isOpen(): boolean {
    return !this.closed;
  }

  close(): void {
    this.closed = true;
  }

  openInputStream(): InputStream {
    this.checkCanOpen(this.input);
    this.input = this.createInput();
    return this.input;
  }

  openOutputStream(): OutputStream {
    return this.openOutput(0);
  }

  openDataInputStream(): DataInputStream {
    return new DataInputStream(this.openInputStream());
  }

  openDataOutputStream(): DataOutputStream {
    return new DataOutputStream(this.openOutputStream());
  }

  protected abstract createInput(): FileInputStream;

  protected abstract createOutput(offset: number): FileOutputStream;

  protected openOutput(offset: number): OutputStream {
    this.checkCanOpen(this.output);
    this.output = this.createOutput(offset);
    return this.output;
  }

  protected hasOpenStream(): boolean {
    return this.input?.isOpen === true || this.output?.isOpen === true;
  }

  protected closeStreams(): void {
    this.input?.close();
    this.output?.close();
  }

  private checkCanOpen(previous: { isOpen: boolean } | null): void {
    if (this.closed) throw new IOException('The connection is closed.');
    if (previous?.isOpen === true) throw new IOException('The stream is already open.');
  }
}
