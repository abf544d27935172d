// A machine state as one file. docs/save-states.md describes the format.
import { deflateSync } from 'fflate';
import { crc32 } from '../../codecs/crc32.ts';
import { inflate } from '../../codecs/inflate.ts';
import { concatenate, viewOf } from '../../common/bytes.ts';
import { isCount } from '../../common/guards.ts';
import { MAX_SCREEN_SIDE } from '../../device/profiles/screen-size.ts';
import { parseFileHead, parseStoreHead } from '../../device/storage/heads.ts';
import { createItem, type Item } from '../../device/storage/items.ts';
import { RefusalError } from '../../suite/suite.ts';
import type { Graph } from './graph.ts';
import type { MachineState, StateHeader } from './machine-state.ts';

const STATE_VERSION = 1;
const MAGIC = new TextEncoder().encode('MIDSTATE');
const VERSION_AT = 8;
const CHECKSUM_AT = 12;
const TEXT_LENGTH_AT = 16;
const BODY_LENGTH_AT = 20;
const HEAD_LENGTH = 24;
const MAX_STORED_BLOCK = 0xffff;
const MAX_BODY_BYTES = 512 * 2 ** 20;
/** The clock has to count these exactly, or the app's time would stand still. */
const MICROSECONDS = 1000;

/** The JSON part. Each run of bytes is given by its length, and they follow the text in order. */
interface Contents {
  readonly header: StateHeader;
  readonly graph: Omit<Graph, 'buffers'> & { readonly buffers: readonly number[] };
  readonly pixels: number;
  readonly records: {
    readonly owner: string;
    readonly items: readonly (Omit<Item, 'parts'> & { parts: [id: number, length: number][] })[];
  };
}

/** Compressing takes several frames' time, so a save during play goes without. */
export function encodeState(
  { header, graph, pixels, records }: MachineState,
  { compress } = { compress: true },
): Uint8Array {
  const runs: Uint8Array[] = [];
  const add = (bytes: Uint8Array): number => {
    runs.push(bytes);
    return bytes.length;
  };
  const contents: Contents = {
    header,
    graph: { ...graph, buffers: graph.buffers.map(add) },
    pixels: add(new Uint8Array(pixels.buffer)),
    records: {
      owner: records.owner,
      items: records.items.map((item) => ({
        ...item,
        parts: [...item.parts].map(([id, bytes]) => [id, add(bytes)]),
      })),
    },
  };

  const text = new TextEncoder().encode(JSON.stringify(contents));
  const body = concatenate([text, ...runs]);
  const file = concatenate([
    MAGIC,
    new Uint8Array(HEAD_LENGTH - MAGIC.length),
    ...(compress ? [deflateSync(body, { level: 1 })] : storedBlocks(body)),
  ]);
  const head = viewOf(file);
  head.setUint32(VERSION_AT, STATE_VERSION);
  head.setUint32(TEXT_LENGTH_AT, text.length);
  head.setUint32(BODY_LENGTH_AT, body.length);
  head.setUint32(CHECKSUM_AT, crc32(file.subarray(TEXT_LENGTH_AT)));
  return file;
}

/** The pieces of a deflate stream that compresses nothing. They share the body's bytes. */
function storedBlocks(body: Uint8Array): Uint8Array[] {
  const pieces: Uint8Array[] = [];
  for (let start = 0; start < body.length; start += MAX_STORED_BLOCK) {
    const block = body.subarray(start, start + MAX_STORED_BLOCK);
    const { length } = block;
    const isLast = start + length === body.length;
    pieces.push(Uint8Array.of(Number(isLast), length, length >> 8, ~length, ~length >> 8), block);
  }
  return pieces;
}

/** Throws a `RefusalError` for what is not a whole state of a version that this release knows. */
export function decodeState(file: Uint8Array): MachineState {
  if (file.length < HEAD_LENGTH || MAGIC.some((byte, index) => file[index] !== byte)) {
    throw new RefusalError('The file is not a save state.');
  }
  const head = viewOf(file);
  const version = head.getUint32(VERSION_AT);
  if (version > STATE_VERSION) {
    throw new RefusalError(`The save state is from a newer release (format ${version}).`);
  }
  if (head.getUint32(CHECKSUM_AT) !== crc32(file.subarray(TEXT_LENGTH_AT))) {
    throw new RefusalError('The save state is damaged: it was cut short or changed.');
  }
  const bodyLength = head.getUint32(BODY_LENGTH_AT);
  if (bodyLength > MAX_BODY_BYTES) throw new RefusalError('The save state is too large.');

  try {
    const body = inflate(file.subarray(HEAD_LENGTH), bodyLength + 1, file.length);
    if (body.length !== bodyLength) throw new RangeError('The body has another length');
    return readBody(body, head.getUint32(TEXT_LENGTH_AT));
  } catch (error) {
    throw new RefusalError('The save state is damaged: its parts do not fit.', { cause: error });
  }
}

function readBody(body: Uint8Array, textLength: number): MachineState {
  let position = 0;
  const take = (length: number): Uint8Array => {
    if (!isCount(length) || position + length > body.length) throw new RangeError('Past the end');
    position += length;
    return body.slice(position - length, position);
  };

  const contents = JSON.parse(new TextDecoder().decode(take(textLength))) as Contents;
  const { header, graph, records } = contents;
  const buffers = graph.buffers.map(take);
  const pixels = new Uint32Array(take(contents.pixels).buffer);
  if (!isWholeHeader(header, pixels)) throw new RangeError('The header is incomplete');

  const items = records.items.map((item) =>
    checkedItem(item, new Map(item.parts.map(([id, length]) => [id, take(length)]))),
  );
  return { header, graph: { ...graph, buffers }, pixels, records: { owner: records.owner, items } };
}

function isWholeHeader(header: StateHeader, pixels: Uint32Array): boolean {
  const { app, profile, screen, time, seed, timeZoneOffset } = header;
  const isSide = (side: number): boolean => isCount(side) && side > 0 && side <= MAX_SCREEN_SIDE;
  const isScreen =
    isSide(screen.width) && isSide(screen.height) && pixels.length === screen.width * screen.height;
  const hasNumbers = [time, seed ?? 0, timeZoneOffset ?? 0].every(Number.isFinite);
  const isTime = time >= 0 && Number.isSafeInteger(Math.ceil(time * MICROSECONDS));
  const hasNames = [profile, app.name, app.version].every((name) => typeof name === 'string');
  return isScreen && hasNumbers && isTime && hasNames;
}

/** These go into storage, which has to open for ever. */
function checkedItem({ address, head }: Omit<Item, 'parts'>, parts: Item['parts']): Item {
  const { owner, kind, name } = address;
  const checkedHead = kind === 'store' ? parseStoreHead(head) : parseFileHead(head);
  const isNamed = (kind === 'store' || kind === 'file') && typeof name === 'string';
  if (checkedHead === undefined || !isNamed || ![...parts.keys()].every(isCount)) {
    throw new RangeError('A record store or a file is wrongly described');
  }
  return createItem({ owner, kind, name }, checkedHead, parts);
}
