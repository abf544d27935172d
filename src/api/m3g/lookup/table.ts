// A table of lit colours by direction: a disc for the directions that face the viewer, and a disc
// for the rest. It is a plain record, so that `duplicate` copies it.
import { vec3, type ReadonlyVec3 } from 'gl-matrix';
import { RECIPE, type LookupData } from '../../../device/ports/renderer.ts';
import { shade } from './shading.ts';

export const MIN_BITS = 2;
export const MAX_BITS = 10;
export const DEFAULT_BITS = 7;

export interface Table extends LookupData {
  version: number;
  size: number;
  /** 0xFFRRGGBB, or 0 where nothing is computed yet. */
  entries: Uint32Array;
  /** Whether `entries` has any but the written ones. */
  hasComputed: boolean;
  /** No entry before this one is missing. */
  filledUpTo: number;
  written: Uint32Array | null;
  writtenVersion: number;
}

const direction = new Float64Array(3);

export function createTable(): Table {
  return {
    version: 0,
    recipe: new Float64Array(RECIPE.length),
    size: 0,
    entries: new Uint32Array(0),
    hasComputed: false,
    filledUpTo: 0,
    written: null,
    writtenVersion: 0,
  };
}

/** Empties the table, and gives it 2 to the power of `bits` cells along each axis. */
export function resetTable(table: Table, bits: number): void {
  const size = 2 ** bits;
  if (size === table.size) table.entries.fill(0);
  else table.entries = new Uint32Array(2 * size * size);
  table.size = size;
  table.written = null;
  table.hasComputed = false;
  table.filledUpTo = 0;
  table.version += 1;
}

/** Changes one number of the recipe, and drops the entries that were computed from the old one. */
export function setIngredient(table: Table, index: number, value: number): void {
  if (Object.is(table.recipe[index], value)) return;
  table.recipe[index] = value;
  table.version += 1;
  if (!table.hasComputed) return;
  if (table.written === null) table.entries.fill(0);
  else table.entries.set(table.written);
  table.hasComputed = false;
  table.filledUpTo = 0;
}

/** Sets entries from `position` on. They stay, whatever the recipe, until the table is reset. */
export function writeEntries(table: Table, position: number, colors: ArrayLike<number>): void {
  table.written ??= new Uint32Array(table.entries.length);
  table.written.set(colors, position);
  table.entries.set(colors, position);
  table.filledUpTo = Math.min(table.filledUpTo, position);
  table.writtenVersion += 1;
  table.version += 1;
}

/** The position of a cell, or -1 if there is no such cell. */
export function positionOfCell({ size }: Table, ix: number, iy: number, iz: number): number {
  const exists = ix >= 0 && ix < size && iy >= 0 && iy < size && iz >= 0 && iz < 2;
  return exists ? (Math.trunc(iz) * size + Math.trunc(ix)) * size + Math.trunc(iy) : -1;
}

export function positionOfDirection(table: Table, unit: ReadonlyVec3): number {
  const middle = table.size / 2;
  const ix = middle + Math.trunc(unit[0]! * (middle - 1));
  const iy = middle - Math.trunc(unit[1]! * (middle - 1));
  return positionOfCell(table, ix, iy, unit[2]! > 0 ? 0 : 1);
}

/** The entry at a position, computed now if it is missing. */
export function entryAt(table: Table, position: number): number {
  if (table.entries[position] === 0) {
    directionOfCell(table.size, position);
    table.entries[position] = shade(table.recipe, direction, direction);
    table.hasComputed = true;
  }
  return table.entries[position]!;
}

/** Computes what is missing of the next `count` positions. */
export function fillTable(table: Table, count: number): void {
  const end = Math.min(table.filledUpTo + count, table.entries.length);
  for (let position = table.filledUpTo; position < end; position++) entryAt(table, position);
  table.filledUpTo = end;
}

/** Cells beyond the disc take the direction of its rim, so that filtering finds no dark seam. */
function directionOfCell(size: number, position: number): void {
  const middle = size / 2;
  const radius = middle - 1;
  const row = Math.floor(position / size);
  const x = (row % size) - middle;
  const y = middle - (position % size);
  const z = Math.sqrt(Math.max(0, radius * radius - x * x - y * y));
  vec3.normalize(direction, vec3.set(direction, x, y, row < size ? z : -z));
}
