// Writes M3G files for tests, from the format's description and with none of the loader's code.
import { zlibSync } from 'fflate';

/** Bytes, nested in any way. */
export type Data = number | readonly Data[];

const IDENTIFIER = [0xab, ...new TextEncoder().encode('JSR184'), 0xbb, 13, 10, 26, 10];

export function flatten(data: Data): number[] {
  return typeof data === 'number' ? [data & 0xff] : data.flatMap(flatten);
}

export const int16 = (...values: number[]): Data => values.map((value) => [value, value >> 8]);
export const int32 = (...values: number[]): Data => values.map((one) => int16(one, one >> 16));
export const float = (...values: number[]): Data =>
  int32(...new Int32Array(Float32Array.from(values).buffer));
export const text = (value: string): Data => [...new TextEncoder().encode(value), 0];
/** A counted array of 32-bit integers, such as object indices. */
export const list = (...values: number[]): Data => int32(values.length, ...values);

/** The data of an Object3D without user parameters. */
export const object3d = (id = 0, ...tracks: number[]): Data => [int32(id), list(...tracks), list()];
/** The data of a Node with all its defaults. */
export const node = (id = 0): Data => [object3d(id), 0, 0, 1, 1, 255, int32(-1), 0];

export function chunk(type: number, ...data: Data[]): Data {
  return [type, int32(flatten(data).length), data];
}

export function section(objects: Data, compressed = false): Data {
  const plain = flatten(objects);
  const stored = compressed ? [...zlibSync(Uint8Array.from(plain))] : plain;
  const bytes = flatten([Number(compressed), int32(stored.length + 13, plain.length), stored]);
  // A zlib stream ends with the Adler-32 of its contents, high byte first.
  return [bytes, [...zlibSync(Uint8Array.from(bytes)).slice(-4).reverse()]];
}

/** The identifier and the header section. */
export function fileStart(fileSize: number): Data {
  return [IDENTIFIER, section(chunk(0, 1, 0, 0, int32(fileSize, fileSize), text('test')))];
}

export function fileOfSections(...sections: Data[]): Uint8Array {
  const size = flatten([fileStart(0), sections]).length;
  return Uint8Array.from(flatten([fileStart(size), sections]));
}

/** The first object has index 2. */
export function fileOf(...objects: Data[]): Uint8Array {
  return fileOfSections(section(objects));
}
