import { isCount, isRecord } from '../../../common/guards.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { ZipArchive } from '../../../suite/zip/archive.ts';
import { createFile, FILE_CAPACITY, nameOf } from '../files.ts';
import { parseFileHead, parseStoreHead } from '../heads.ts';
import { createItem, idOf, type Item, ownerOf, SHARED } from '../items.ts';
import {
  ARCHIVE_FORMAT,
  ARCHIVE_VERSION,
  checksumLine,
  CHECKSUMS_PATH,
  INDEX_PATH,
} from './format.ts';

export const MAX_ARCHIVE_BYTES = 4 * FILE_CAPACITY;

const LIMITS = {
  archiveBytes: MAX_ARCHIVE_BYTES,
  unpackedBytes: MAX_ARCHIVE_BYTES,
  fileBytes: FILE_CAPACITY,
};

/** Every item of an export, all checked. Any fault is a `RefusalError` that names `label` and the cause. */
export function readArchive(bytes: Uint8Array, label: string): Item[] {
  return new ArchiveReader(bytes, label).items();
}

class ArchiveReader {
  private readonly zip: ZipArchive;
  /** Not empty if the export has been unpacked and its folder zipped again. */
  private readonly folder: string;
  private readonly checksums: ReadonlySet<string>;
  /** Each entry serves once, so that a small zip cannot fill memory by repeating one. */
  private readonly unusedPaths: Set<string>;

  constructor(bytes: Uint8Array, label: string) {
    this.zip = new ZipArchive(bytes, label, LIMITS);
    const indexPath = this.zip.paths.find((path) => nameOf(path) === INDEX_PATH);
    if (indexPath === undefined) {
      throw this.refusal(`is not an export of saves: it has no ${INDEX_PATH}`);
    }
    this.unusedPaths = new Set(this.zip.paths);
    this.folder = indexPath.slice(0, -INDEX_PATH.length);
    const checksums = this.zip.read(this.folder + CHECKSUMS_PATH);
    this.checksums = new Set(new TextDecoder().decode(checksums).split(/\r?\n/));
  }

  items(): Item[] {
    const index = this.index();
    const items = [
      ...this.listOf(index.apps).flatMap((app) => this.app(app)),
      ...this.listOf(index.sharedFiles).map((file) => this.file(SHARED, file)),
    ];
    const ids = new Set(items.map((item) => idOf(item.address)));
    if (ids.size < items.length) throw this.damage('it lists a store or a file twice');
    return items;
  }

  /** The version is read before anything is verified, since a later one may verify differently. */
  private index(): Record<string, unknown> {
    const index = parseJson(this.zip.read(this.folder + INDEX_PATH));
    if (!isRecord(index)) throw this.damage(`${INDEX_PATH} cannot be read`);
    if (index.format !== ARCHIVE_FORMAT) throw this.refusal('is not an export of saves');
    if (!isCount(index.version)) throw this.damage('it has no version');
    if (index.version > ARCHIVE_VERSION) {
      throw this.refusal(
        `comes from a newer version of midlet-gl: its format is ${index.version}, and this version reads up to ${ARCHIVE_VERSION}`,
      );
    }
    if (!this.zip.has(this.folder + CHECKSUMS_PATH)) throw this.damage('it has no checksums');
    this.verified(INDEX_PATH);
    return index;
  }

  private app({ vendor, name, stores, files }: Record<string, unknown>): Item[] {
    if (typeof vendor !== 'string' || typeof name !== 'string') {
      throw this.damage('an app has no name');
    }
    const owner = ownerOf({ vendor, name });
    return [
      ...this.listOf(stores).map((store) => this.store(owner, store)),
      ...this.listOf(files).map((file) => this.file(owner, file)),
    ];
  }

  private store(owner: string, entry: Record<string, unknown>): Item {
    const { name } = entry;
    const head = parseStoreHead(entry);
    if (typeof name !== 'string' || head === undefined) {
      throw this.damage('a record store is wrongly described');
    }
    const data = this.verified(entry.data);
    const records = new Map<number, Uint8Array>();
    let position = 0;
    for (const { 0: id, 1: length } of this.listOf(entry.records)) {
      if (!isCount(id) || !isCount(length) || id < 1 || id >= head.nextId || records.has(id)) {
        throw this.damage(`a record of "${name}" is wrongly described`);
      }
      records.set(id, data.slice(position, position + length));
      position += length;
      if (position > data.length) break;
    }
    if (position !== data.length) throw this.damage(`"${name}" has the wrong length`);
    return createItem({ owner, kind: 'store', name }, head, records);
  }

  private file(owner: string, entry: Record<string, unknown>): Item {
    const head = parseFileHead(entry);
    if (head === undefined) throw this.damage('a file is wrongly described');
    const content = head.directory ? new Uint8Array() : this.verified(entry.data);
    if (content.length !== head.length) throw this.damage(`"${head.path}" has the wrong length`);
    return createFile(owner, head, content);
  }

  private verified(path: unknown): Uint8Array {
    if (typeof path !== 'string' || !this.unusedPaths.delete(this.folder + path)) {
      throw this.damage(`${String(path)} is missing`);
    }
    const bytes = this.zip.read(this.folder + path)!;
    if (!this.checksums.has(checksumLine(path, bytes))) {
      throw this.damage(`${path} does not match its checksum`);
    }
    return bytes;
  }

  private listOf(value: unknown): Record<string, unknown>[] {
    if (Array.isArray(value) && value.every(isRecord)) return value;
    throw this.damage(`${INDEX_PATH} lacks a list`);
  }

  private damage(cause: string): RefusalError {
    return this.refusal(`is damaged: ${cause}`);
  }

  private refusal(predicate: string): RefusalError {
    return new RefusalError(`${this.zip.label} ${predicate}.`);
  }
}

function parseJson(bytes: Uint8Array | undefined): unknown {
  try {
    return JSON.parse(new TextDecoder().decode(bytes));
  } catch {
    return undefined;
  }
}
