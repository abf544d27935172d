// An object graph as JSON and bytes. docs/save-states.md fixes these shapes.

/** A node by its index, or a value that JSON cannot spell. */
export type Tagged = readonly [node: number] | readonly [tag: string, text?: string];
export type Value = null | boolean | number | string | Tagged;

/** An index into the shapes and a value for each field, or a kind and what that kind needs. */
export type GraphNode = readonly [shapeOrKind: number | string, ...Value[]];

export interface Shape {
  /** `Object`, `java:` and a class's internal name, or `state:` and a registered name. */
  readonly type: string;
  readonly fields: readonly string[];
}

export interface Graph {
  readonly shapes: readonly Shape[];
  /** The first is the root. */
  readonly nodes: readonly GraphNode[];
  /** Pairs of a node and its identity hash code. */
  readonly hashes: readonly number[];
  /** What the typed arrays are views of. Graphs may share these, so they never change. */
  readonly buffers: readonly Uint8Array[];
}

export const VIEW_TYPES = {
  Int8Array,
  Uint8Array,
  Uint8ClampedArray,
  Int16Array,
  Uint16Array,
  Int32Array,
  Uint32Array,
  Float32Array,
  Float64Array,
  BigInt64Array,
} as const;

/** A state that does not hold what its format promises. The message completes "It …". */
export class DamagedStateError extends Error {}
