import { ImageFormatError, type Picture } from './picture.ts';
import { decodePng } from './png.ts';

export { ImageFormatError };

const SIGNATURES = { png: '\x89PNG', jpeg: '\xff\xd8', gif: 'GIF8', bmp: 'BM' };

type Format = keyof typeof SIGNATURES;
type Decoders = Partial<Record<Format, (bytes: Uint8Array) => Picture>>;

/** Most games have nothing but PNG, so the others are added by `other-formats.ts`. */
const decoders: Decoders = { png: decodePng };

export function addDecoders(more: Decoders): void {
  Object.assign(decoders, more);
}

/** Never rejects: a picture whose decoder could not be fetched fails when it is decoded. */
export async function loadOtherFormats(): Promise<void> {
  await import('./other-formats.ts').catch(() => undefined);
}

export function needsOtherFormats(data: Uint8Array | Int8Array): boolean {
  const format = formatOf(data);
  return format !== undefined && decoders[format] === undefined;
}

/** Tells the format by its first bytes. Throws nothing but `ImageFormatError`. */
export function decodeImage(data: Uint8Array | Int8Array): Picture {
  const format = formatOf(data);
  if (format === undefined) throw new ImageFormatError('The data is not PNG, JPEG, GIF or BMP.');
  const decode = decoders[format];
  if (decode === undefined) throw new ImageFormatError(`The ${format} decoder is not loaded.`);
  return decode(new Uint8Array(data.buffer, data.byteOffset, data.length));
}

function formatOf(data: Uint8Array | Int8Array): Format | undefined {
  const start = String.fromCharCode(...Uint8Array.from(data.subarray(0, 4)));
  return (Object.keys(SIGNATURES) as Format[]).find((name) => start.startsWith(SIGNATURES[name]));
}
