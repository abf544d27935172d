import { mat4, vec4 } from 'gl-matrix';
import { IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { checkArgument, checkLength, required } from '../checks.ts';
import { deriveBuffer, outputArray, STALE } from '../geometry/deformed-buffer.ts';
import {
  type Influence,
  normalMatrix,
  scaleBiasMatrix,
  type Skin,
  skinVectors,
  sumWeights,
} from '../geometry/skinning.ts';
import { checkVertexRange, MAX_VERTICES, type VertexArray } from '../geometry/vertex-array.ts';
import { Slot, VertexBuffer } from '../geometry/vertex-buffer.ts';
import { copyNumbers, type NumberBuffer } from '../numbers.ts';
import type { Object3D } from '../object3d.ts';
import type { Transform } from '../transform.ts';
import { Group } from './group.ts';
import { type Appearances, Mesh, type Submeshes } from './mesh.ts';
import type { Counterpart, Node } from './node.ts';

interface Bone {
  node: Node;
  /** From the mesh to the bone, as they were when it was added. */
  readonly atRest: Float32Array;
  /** How the bone has moved since, in the coordinates of the mesh. */
  readonly pose: Float32Array;
}

const IDENTITY = mat4.identity(new Float64Array(16));

const newPose = new Float32Array(16);
const toCoordinates = new Float64Array(16);
const boneMatrices: Float64Array[] = [];

/** A mesh whose vertices follow the nodes of a skeleton. */
export class SkinnedMesh extends Mesh {
  private readonly bones: Bone[] = [];
  private readonly influences: Influence[] = [];
  private weightTotals: Float64Array | null = null;
  private skinned = new VertexBuffer();
  private outputs: (VertexArray | undefined)[] = [];
  /** The content version that `skinned` was made from. */
  private skinnedVersion = STALE;

  constructor(
    vertices: VertexBuffer,
    submeshes: Submeshes,
    appearances: Appearances,
    skeleton: Group,
  ) {
    super(vertices, submeshes, appearances);
    required(skeleton, 'skeleton').checkAdoption(this);
    skeleton.parent = this;
    this.children.push(skeleton);
  }

  /** @internal */
  protected override createBlank(): Object3D {
    return new SkinnedMesh(this.vertices, this.submeshes, null, new Group());
  }

  /** @internal */
  protected override relink(counterpart: Counterpart): void {
    super.relink(counterpart);
    for (const bone of this.bones) bone.node = counterpart(bone.node);
    this.skinned = new VertexBuffer();
    this.outputs = [];
    this.skinnedVersion = STALE;
  }

  /** @internal */
  override dependsOn(branch: Node): boolean {
    return this.bones.some(({ node }) => node.isWithin(branch));
  }

  /** @internal */
  override deformedVertices(): VertexBuffer {
    if (this.bones.length === 0) return this.vertices;
    this.updatePoses();
    const version = this.vertices.contentVersion();
    if (version !== this.skinnedVersion) this.skinVertices();
    this.skinnedVersion = version;
    this.skinned.setDefaultColor(this.vertices.defaultColor);
    return this.skinned;
  }

  getSkeleton(): Group {
    return this.children[0] as Group;
  }

  /** Attaches vertices to `bone` where it is now. The weights on a vertex count as shares. */
  addTransform(bone: Node, weight: number, firstVertex: number, numVertices: number): void {
    let index = this.indexOfBone(bone);
    checkArgument(weight > 0, 'The weight must be positive');
    checkArgument(numVertices > 0, 'The number of vertices must be positive');
    checkVertexRange(firstVertex, numVertices, MAX_VERTICES);

    if (index < 0) {
      const atRest = new Float32Array(16);
      this.matrixTo(bone, atRest);
      index = this.bones.push({ node: bone, atRest, pose: new Float32Array(16) }) - 1;
    }
    this.influences.push({ bone: index, weight, first: firstVertex, count: numVertices });
    this.weightTotals = null;
    this.skinnedVersion = STALE;
  }

  /** Fetches the transformation from the mesh to the bone at rest. */
  getBoneTransform(bone: Node, transform: Transform): void {
    const { matrix } = required(transform, 'transform');
    matrix.set(this.bones[this.indexOfBone(bone)]?.atRest ?? IDENTITY);
  }

  /** Counts the vertices of a bone and, given both arrays, lists them with its share in each. */
  getBoneVertices(bone: Node, indices: NumberBuffer | null, weights: NumberBuffer | null): number {
    const index = this.indexOfBone(bone);
    const own = sumWeights(this.influences.filter((influence) => influence.bone === index));
    const vertices = [...own.keys()].filter((vertex) => own[vertex]! > 0);
    if (indices !== null && weights !== null) {
      checkLength(indices, vertices.length, 'indices');
      checkLength(weights, vertices.length, 'weights');
      const { totals } = this.skin();
      copyNumbers(vertices, indices);
      vertices.forEach((vertex, i) => (weights[i] = own[vertex]! / totals[vertex]!));
    }
    return vertices.length;
  }

  /** -1 for a node of the skeleton that has no vertices. */
  private indexOfBone(node: Node): number {
    const isInSkeleton = required(node, 'bone').isWithin(this.children[0]!);
    checkArgument(isInSkeleton, 'The bone is not in the skeleton');
    return this.bones.findIndex((bone) => bone.node === node);
  }

  private skin(): Skin {
    this.weightTotals ??= sumWeights(this.influences);
    return { influences: this.influences, totals: this.weightTotals };
  }

  private updatePoses(): void {
    for (const { node, atRest, pose } of this.bones) {
      node.matrixTo(this, newPose);
      mat4.multiply(newPose, newPose, atRest);
      if (mat4.exactEquals(newPose, pose)) continue;
      pose.set(newPose);
      this.skinnedVersion = STALE;
    }
  }

  private skinVertices(): void {
    const skin = this.skin();
    if (skin.totals.length > this.vertices.getVertexCount()) {
      throw new IllegalStateException('A bone holds vertices that the mesh does not have');
    }
    scaleBiasMatrix(toCoordinates, this.vertices.positionScaleBias);

    deriveBuffer(this.skinned, this.vertices, (source, slot) => {
      const isPosition = slot === Slot.POSITIONS;
      if (!isPosition && slot !== Slot.NORMALS) return undefined;
      this.bones.forEach(({ pose }, i) => {
        const matrix = (boneMatrices[i] ??= new Float64Array(16));
        if (isPosition) mat4.multiply(matrix, pose, toCoordinates);
        else normalMatrix(matrix, pose);
      });
      const out = outputArray(this.outputs, slot, source, 'floats');
      skinVectors(out, source, skin, boneMatrices, isPosition ? toCoordinates : IDENTITY);
      return out;
    });
    vec4.set(this.skinned.positionScaleBias, 1, 0, 0, 0);
  }
}
