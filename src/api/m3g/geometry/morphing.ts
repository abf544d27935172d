// The equation of MorphingMesh: result = base + Σ weight × (target − base).
import { clamp } from '../../../common/numbers.ts';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import type { VertexArray } from './vertex-array.ts';
import type { VertexBuffer } from './vertex-buffer.ts';

/** The array that each target has at `slot`; none if that attribute is not morphed. */
export function targetArraysAt(
  slot: number,
  base: VertexArray | null,
  targets: readonly VertexBuffer[],
): VertexArray[] {
  const arrays = targets.map((target) => target.arrays()[slot] ?? null);
  if (arrays.every((array) => array === null)) return [];
  if (arrays.every((array) => hasShapeOf(base, array))) return arrays as VertexArray[];
  throw new IllegalStateException('The morph targets do not match each other and the base mesh');
}

function hasShapeOf(model: VertexArray | null, array: VertexArray | null): boolean {
  return (
    model?.vertexCount === array?.vertexCount &&
    model?.componentCount === array?.componentCount &&
    model?.getComponentType() === array?.getComponentType()
  );
}

export function morphVectors(
  out: VertexArray,
  { data: base }: VertexArray,
  targets: readonly VertexArray[],
  weights: Float32Array,
): void {
  const result = out.data;
  result.set(base);
  for (let k = 0; k < targets.length; k++) {
    const target = targets[k]!.data;
    const weight = weights[k]!;
    if (weight === 0) continue;
    for (let i = 0; i < result.length; i++) result[i]! += weight * (target[i]! - base[i]!);
  }
}

export function morphColors(
  out: VertexArray,
  base: VertexArray,
  targets: readonly VertexArray[],
  weights: Float32Array,
): void {
  for (let i = 0; i < out.data.length; i++) {
    out.data[i] = morphChannel(base, targets, weights, componentAt, i);
  }
}

export function morphDefaultColor(
  base: VertexBuffer,
  targets: readonly VertexBuffer[],
  weights: Float32Array,
): number {
  let color = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    color |= morphChannel(base, targets, weights, defaultChannelAt, shift) << shift;
  }
  return color;
}

function componentAt({ data }: VertexArray, index: number): number {
  return data[index]! & 0xff;
}

function defaultChannelAt({ defaultColor }: VertexBuffer, shift: number): number {
  return (defaultColor >>> shift) & 0xff;
}

/** Morphs the byte that `read` finds at `place` in each source. */
function morphChannel<Source>(
  base: Source,
  targets: readonly Source[],
  weights: Float32Array,
  read: (source: Source, place: number) => number,
  place: number,
): number {
  const start = read(base, place);
  let value = start;
  for (let k = 0; k < targets.length; k++) {
    value += weights[k]! * (read(targets[k]!, place) - start);
  }
  return clamp(Math.round(value), 0, 255);
}
