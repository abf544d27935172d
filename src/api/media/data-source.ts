// How an app feeds a player by a protocol of its own.
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Bytes } from '../io/bytes.ts';

export class ContentDescriptor extends JavaObject {
  private readonly contentType: string;

  constructor(contentType: string) {
    super();
    this.contentType = contentType;
  }

  getContentType(): string {
    return this.contentType;
  }
}

/** The part of Java's `SourceStream` that a player uses, which an `InputStream` also has. */
export interface SourceStream {
  readInto(buffer: Bytes, offset: number, length: number): number;
}

export abstract class DataSource extends JavaObject {
  private readonly sourceLocator: string | null;

  constructor(locator: string | null) {
    super();
    this.sourceLocator = locator;
  }

  getLocator(): string | null {
    return this.sourceLocator;
  }

  abstract connect(): void;
  abstract start(): void;
  abstract getStreams(): readonly SourceStream[];
  abstract stop(): void;
  abstract disconnect(): void;
}
