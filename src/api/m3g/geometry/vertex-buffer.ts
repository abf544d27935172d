import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { type Animators, Property, withAlpha, withRgb } from '../animation/properties.ts';
import { checkArgument, checkIndex, checkLength, checkRange } from '../checks.ts';
import { TEXTURE_UNITS } from '../limits.ts';
import { copyNumbers, type NumberBuffer, type Numbers } from '../numbers.ts';
import { Object3D, type References } from '../object3d.ts';
import type { IndexBuffer } from './index-buffer.ts';
import type { VertexArray } from './vertex-array.ts';

const ANIMATORS: Animators<VertexBuffer> = {
  [Property.ALPHA]: (buffer, alpha) =>
    buffer.setDefaultColor(withAlpha(buffer.defaultColor, alpha)),
  [Property.COLOR]: (buffer, rgb) => buffer.setDefaultColor(withRgb(buffer.defaultColor, rgb)),
};

/** Where each attribute stands in `VertexBuffer.arrays()`. Further texture units follow. */
export const Slot = { POSITIONS: 0, NORMALS: 1, COLORS: 2, TEX_COORDS: 3 } as const;

/** The attributes of a set of vertices. All its arrays have the same number of them. */
export class VertexBuffer extends Object3D {
  /** @internal */ positions: VertexArray | null = null;
  /** @internal */ normals: VertexArray | null = null;
  /** @internal */ colors: VertexArray | null = null;
  /** @internal */ readonly texCoords = new Array<VertexArray | null>(TEXTURE_UNITS).fill(null);
  /** @internal The scale, then the bias in x, y and z. */
  readonly positionScaleBias = Float32Array.of(1, 0, 0, 0);
  /** @internal */ readonly texCoordScaleBias = this.texCoords.map(() =>
    Float32Array.of(1, 0, 0, 0),
  );
  /** @internal */ defaultColor = 0xffffffff;
  /** @internal Grows whenever an array is set, though not when the contents of one change. */
  version = 0;

  /** @internal */
  protected override createBlank(): Object3D {
    return new VertexBuffer();
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    into.push(this.positions, this.normals, this.colors, ...this.texCoords);
  }

  /** @internal */
  arrays(): (VertexArray | null)[] {
    return [this.positions, this.normals, this.colors, ...this.texCoords];
  }

  /** @internal The reverse of `arrays`, for arrays that are known to go together. */
  replaceArrays(arrays: readonly (VertexArray | null)[]): void {
    this.version = this.contentVersion() + 1;
    this.positions = arrays[Slot.POSITIONS] ?? null;
    this.normals = arrays[Slot.NORMALS] ?? null;
    this.colors = arrays[Slot.COLORS] ?? null;
    this.texCoords.splice(0, TEXTURE_UNITS, ...arrays.slice(Slot.TEX_COORDS));
  }

  /** @internal Grows whenever an array is set or its contents change. */
  contentVersion(): number {
    let sum = this.version + versionOf(this.positions);
    sum += versionOf(this.normals) + versionOf(this.colors);
    for (const array of this.texCoords) sum += versionOf(array);
    return sum;
  }

  /** @internal Throws what JSR 184 defers until rendering or picking. */
  checkDrawable(indices: IndexBuffer): void {
    if (this.positions === null) throw new IllegalStateException('The vertices have no positions');
    const count = this.positions.vertexCount;
    if (indices.maxIndex >= count) {
      throw new IllegalStateException(`Index ${indices.maxIndex} is beyond ${count} vertices`);
    }
  }

  getVertexCount(): number {
    return this.arrays().find((array) => array !== null)?.vertexCount ?? 0;
  }

  /** Each position is `scale` times its integers, plus `bias`. */
  setPositions(positions: VertexArray | null, scale: number, bias: Numbers | null): void {
    this.admit(Slot.POSITIONS, positions, 3, 3);
    storeScaleBias(this.positionScaleBias, positions, scale, bias);
    this.positions = positions;
  }

  setTexCoords(
    index: number,
    texCoords: VertexArray | null,
    scale: number,
    bias: Numbers | null,
  ): void {
    checkIndex(index, TEXTURE_UNITS, 'Texture unit');
    this.admit(Slot.TEX_COORDS + index, texCoords, 2, 3);
    storeScaleBias(this.texCoordScaleBias[index]!, texCoords, scale, bias);
    this.texCoords[index] = texCoords;
  }

  setNormals(normals: VertexArray | null): void {
    this.admit(Slot.NORMALS, normals, 3, 3);
    this.normals = normals;
  }

  setColors(colors: VertexArray | null): void {
    checkArgument(colors?.getComponentType() !== 2, 'Colours must have 8-bit components');
    this.admit(Slot.COLORS, colors, 3, 4);
    this.colors = colors;
  }

  /** Also fills in the scale and the bias, if given an array. */
  getPositions(scaleBias: NumberBuffer | null): VertexArray | null {
    fetchScaleBias(this.positionScaleBias, 3, scaleBias);
    return this.positions;
  }

  getTexCoords(index: number, scaleBias: NumberBuffer | null): VertexArray | null {
    checkIndex(index, TEXTURE_UNITS, 'Texture unit');
    const array = this.texCoords[index] ?? null;
    if (array !== null) {
      fetchScaleBias(this.texCoordScaleBias[index]!, array.componentCount, scaleBias);
    }
    return array;
  }

  getNormals(): VertexArray | null {
    return this.normals;
  }

  getColors(): VertexArray | null {
    return this.colors;
  }

  setDefaultColor(argb: number): void {
    this.defaultColor = argb >>> 0;
  }

  getDefaultColor(): number {
    return this.defaultColor;
  }

  /** Checks an array that is about to take `slot`, and notes the change. */
  private admit(slot: number, array: VertexArray | null, fewest: number, most: number): void {
    const arrays = this.arrays();
    if (array !== null) {
      checkRange(array.componentCount, fewest, most, 'Component count');
      const other = arrays.find((candidate, i) => candidate !== null && i !== slot) ?? array;
      checkArgument(other.vertexCount === array.vertexCount, 'The arrays differ in vertex count');
    }
    // Taking over the count of the array that leaves keeps `contentVersion` growing.
    this.version += 1 + versionOf(arrays[slot]);
  }
}

function versionOf(array: VertexArray | null | undefined): number {
  return array?.version ?? 0;
}

function storeScaleBias(
  stored: Float32Array,
  array: VertexArray | null,
  scale: number,
  bias: Numbers | null,
): void {
  if (array === null) return;
  if (bias !== null) checkLength(bias, array.componentCount, 'bias');
  stored[0] = scale;
  for (let i = 0; i < 3; i++) stored[i + 1] = i < array.componentCount ? (bias?.[i] ?? 0) : 0;
}

function fetchScaleBias(stored: Float32Array, components: number, out: NumberBuffer | null): void {
  if (out === null) return;
  checkLength(out, components + 1, 'scaleBias');
  copyNumbers(stored, out, components + 1);
}
