import { type Animators, Property } from '../animation/properties.ts';
import { checkArgument, checkIndex, checkLength, required } from '../checks.ts';
import { deriveBuffer, outputArray, STALE } from '../geometry/deformed-buffer.ts';
import {
  morphColors,
  morphDefaultColor,
  morphVectors,
  targetArraysAt,
} from '../geometry/morphing.ts';
import type { VertexArray } from '../geometry/vertex-array.ts';
import { Slot, VertexBuffer } from '../geometry/vertex-buffer.ts';
import { copyNumbers, type NumberBuffer, type Numbers } from '../numbers.ts';
import type { Object3D, References } from '../object3d.ts';
import { type Appearances, Mesh, type Submeshes } from './mesh.ts';
import { type Counterpart, NODE_ANIMATORS } from './node.ts';

const ANIMATORS: Animators<MorphingMesh> = {
  ...NODE_ANIMATORS,
  [Property.MORPH_WEIGHTS]: (mesh, weights) => mesh.assignWeights(weights),
};

/** A mesh whose vertices move from a base towards targets, each by its weight. */
export class MorphingMesh extends Mesh {
  private readonly targets: readonly VertexBuffer[];
  private readonly weights: Float32Array;
  private morphed = new VertexBuffer();
  private outputs: (VertexArray | undefined)[] = [];
  /** The sum of the content versions that `morphed` was made from. */
  private morphedVersion = STALE;

  constructor(
    base: VertexBuffer,
    targets: readonly VertexBuffer[],
    submeshes: Submeshes,
    appearances: Appearances,
  ) {
    super(base, submeshes, appearances);
    this.targets = Array.from(required(targets, 'targets'), (one) => required(one, 'A target'));
    checkArgument(targets.length > 0, 'A morphing mesh needs a target');
    this.weights = new Float32Array(targets.length);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new MorphingMesh(this.vertices, this.targets, this.submeshes, null);
  }

  /** @internal */
  protected override animators(): Animators {
    return ANIMATORS;
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    for (const target of this.targets) into.push(target);
  }

  /** @internal */
  protected override relink(counterpart: Counterpart): void {
    super.relink(counterpart);
    this.morphed = new VertexBuffer();
    this.outputs = [];
    this.morphedVersion = STALE;
  }

  /** @internal */
  override deformedVertices(): VertexBuffer {
    let version = this.vertices.contentVersion();
    for (const target of this.targets) version += target.contentVersion();
    if (version !== this.morphedVersion) this.morph();
    this.morphedVersion = version;
    this.morphed.setDefaultColor(morphDefaultColor(this.vertices, this.targets, this.weights));
    return this.morphed;
  }

  /** @internal Weights that are missing count as zero. */
  assignWeights(weights: Numbers): void {
    for (let i = 0; i < this.weights.length; i++) {
      const weight = Math.fround(weights[i] ?? 0);
      if (weight !== this.weights[i]) this.morphedVersion = STALE;
      this.weights[i] = weight;
    }
  }

  getMorphTarget(index: number): VertexBuffer {
    checkIndex(index, this.targets.length, 'Morph target');
    return this.targets[index]!;
  }

  getMorphTargetCount(): number {
    return this.targets.length;
  }

  setWeights(weights: Numbers): void {
    checkLength(weights, this.weights.length, 'weights');
    this.assignWeights(weights);
  }

  getWeights(weights: NumberBuffer): void {
    checkLength(weights, this.weights.length, 'weights');
    copyNumbers(this.weights, weights);
  }

  private morph(): void {
    const bySlot = this.vertices
      .arrays()
      .map((base, slot) => targetArraysAt(slot, base, this.targets));

    deriveBuffer(this.morphed, this.vertices, (base, slot) => {
      const targets = bySlot[slot]!;
      if (targets.length === 0) return undefined;
      const isColor = slot === Slot.COLORS;
      const out = outputArray(this.outputs, slot, base, isColor ? 'bytes' : 'floats');
      if (isColor) morphColors(out, base, targets, this.weights);
      else morphVectors(out, base, targets, this.weights);
      return out;
    });
  }
}
