import { inflate } from '../../codecs/inflate.ts';
import {
  inMegabytes,
  MAX_ARCHIVE_BYTES,
  MAX_ENTRIES,
  MAX_FILE_BYTES,
  MAX_UNPACKED_BYTES,
} from '../limits.ts';
import { PathIndex } from '../paths.ts';
import { RefusalError } from '../suite.ts';
import { readCentralDirectory } from './central-directory.ts';
import { ZipBytes, type ZipEntry } from './entry.ts';
import { scanLocalHeaders } from './local-headers.ts';
import { describeOtherFormat } from './other-formats.ts';

const STORED = 0;
const DEFLATED = 8;
const ENCRYPTED = 1;
/** A stated size is trusted only this far, as a multiple of the packed size. */
const LIKELY_EXPANSION = 16;

export interface ZipLimits {
  readonly archiveBytes: number;
  readonly entries: number;
  readonly fileBytes: number;
  readonly unpackedBytes: number;
}

const DEFAULT_LIMITS: ZipLimits = {
  archiveBytes: MAX_ARCHIVE_BYTES,
  entries: MAX_ENTRIES,
  fileBytes: MAX_FILE_BYTES,
  unpackedBytes: MAX_UNPACKED_BYTES,
};

/**
 * A zip, read as leniently as phones did: checksums and unpacked sizes may be wrong, the directory
 * may be lost, and other bytes may come before or after. Every failure is a `RefusalError`.
 */
export class ZipArchive {
  /** What messages call the archive. */
  readonly label: string;
  /** Every file, without a leading slash. */
  readonly paths: readonly string[];
  /** Every folder that has an entry of its own, as it is spelled there. */
  readonly folders: readonly string[];
  private readonly bytes: Uint8Array;
  private readonly limits: ZipLimits;
  private readonly files: PathIndex<ZipEntry>;
  private readonly unpacked = new Map<ZipEntry, Uint8Array>();
  private unpackedBytes = 0;

  constructor(bytes: Uint8Array, label: string, limits: Partial<ZipLimits> = {}) {
    this.bytes = bytes;
    this.label = label;
    this.limits = { ...DEFAULT_LIMITS, ...limits };

    const entries = this.listEntries();
    const files = entries.filter((entry) => !isFolder(entry));
    this.files = new PathIndex(files.map((entry) => [entry.name, entry]));
    this.paths = this.files.paths();
    this.folders = entries.filter(isFolder).map((entry) => entry.name);
  }

  /** The length of the whole zip, in bytes. */
  get size(): number {
    return this.bytes.length;
  }

  has(path: string): boolean {
    return this.files.find(path) !== undefined;
  }

  /** The year in which a file was last changed. */
  yearOf(path: string): number | undefined {
    return this.files.find(path)?.year;
  }

  /** Unpacks a file on first use. Forgives wrong slashes and case. */
  read(path: string): Uint8Array | undefined {
    const entry = this.files.find(path);
    if (entry === undefined) return undefined;
    let bytes = this.unpacked.get(entry);
    if (bytes === undefined) {
      bytes = this.unpack(entry);
      this.unpacked.set(entry, bytes);
      this.unpackedBytes += bytes.length;
    }
    return bytes;
  }

  /** Unpacks no more of a file than its first `length` bytes. */
  readStart(path: string, length: number): Uint8Array | undefined {
    const entry = this.files.find(path);
    return entry && this.decompress(entry, length);
  }

  private listEntries(): ZipEntry[] {
    const { archiveBytes, entries: maxEntries } = this.limits;
    if (this.bytes.length > archiveBytes) {
      throw this.refusal(`is larger than ${inMegabytes(archiveBytes)}`);
    }
    const zip = new ZipBytes(this.bytes);
    const entries = readCentralDirectory(zip, maxEntries) ?? this.recoverEntries(zip);
    if (entries.length > maxEntries) throw this.refusal(`has more than ${maxEntries} files`);
    return entries;
  }

  private recoverEntries(zip: ZipBytes): ZipEntry[] {
    const entries = scanLocalHeaders(zip, this.limits.entries);
    const last = entries.at(-1);
    if (last === undefined) {
      const format = describeOtherFormat(this.bytes);
      throw this.refusal(`is not a jar or zip file${format === undefined ? '' : `: ${format}`}`);
    }
    if (last.start + last.packedSize > this.bytes.length) {
      throw this.refusal(`is cut short after ${this.bytes.length} bytes. Download it again`);
    }
    return entries;
  }

  private unpack(entry: ZipEntry): Uint8Array {
    const { fileBytes, unpackedBytes } = this.limits;
    const room = Math.min(fileBytes, unpackedBytes - this.unpackedBytes);
    const bytes = this.decompress(entry, room + 1);
    if (bytes.length <= room) return bytes;
    throw room === fileBytes
      ? this.refusal(`has a file larger than ${inMegabytes(fileBytes)}: ${entry.name}`)
      : this.refusal(`unpacks to more than ${inMegabytes(unpackedBytes)}`);
  }

  /** The first `maxBytes` of a file. */
  private decompress(entry: ZipEntry, maxBytes: number): Uint8Array {
    if (entry.flags & ENCRYPTED) throw this.refusal('is locked with a password');
    const packed = this.bytes.subarray(entry.start, entry.start + entry.packedSize);
    if (entry.method === STORED) return new Uint8Array(packed.subarray(0, maxBytes));
    if (entry.method !== DEFLATED) {
      throw this.refusal(
        `packs ${entry.name} by method ${entry.method}. Zip it again with deflate`,
      );
    }
    try {
      const likelyBytes = Math.min(entry.size, LIKELY_EXPANSION * packed.length);
      return packed.length === 0
        ? new Uint8Array()
        : inflate(packed, maxBytes, Math.max(0, likelyBytes));
    } catch {
      throw this.refusal(`is damaged: ${entry.name} cannot be unpacked`);
    }
  }

  private refusal(cause: string): RefusalError {
    return new RefusalError(`${this.label} ${cause}.`);
  }
}

/** Some obfuscators end the names of real files with a slash, to hide them from desktop tools. */
function isFolder(entry: ZipEntry): boolean {
  return /[/\\]$/.test(entry.name) && entry.size === 0;
}
