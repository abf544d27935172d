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
  targets.forEach(({ data: target }, k) => {
    const weight = weights[k]!;
    if (weight === 0) return;
    for (let i = 0; i < result.length; i++) result[i]! += weight * (target[i]! - base[i]!);
  });
}

export function morphColors(
  out: VertexArray,
  base: VertexArray,
  targets: readonly VertexArray[],
  weights: Float32Array,
): void {
  let i = 0;
  const channelOf = (array: VertexArray): number => array.data[i]!;
  for (; i < out.data.length; i++) out.data[i] = morphChannel(base, targets, weights, channelOf);
}

export function morphDefaultColor(
  base: VertexBuffer,
  targets: readonly VertexBuffer[],
  weights: Float32Array,
): number {
  let color = 0;
  for (let shift = 0; shift < 32; shift += 8) {
    color |= morphChannel(base, targets, weights, (of) => of.defaultColor >>> shift) << shift;
  }
  return color;
}

/** Morphs the unsigned low byte of what `channelOf` reads. */
function morphChannel<Source>(
  base: Source,
  targets: readonly Source[],
  weights: Float32Array,
  channelOf: (source: Source) => number,
): number {
  const start = channelOf(base) & 0xff;
  let value = start;
  for (let k = 0; k < targets.length; k++) {
    value += weights[k]! * ((channelOf(targets[k]!) & 0xff) - start);
  }
  return clamp(Math.round(value), 0, 255);
}
