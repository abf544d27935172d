import { mat4 } from 'gl-matrix';
import { clamp } from '../../../common/numbers.ts';
import { type Animators, Property } from '../animation/properties.ts';
import { checkArgument, checkConstant, checkRange, required } from '../checks.ts';
import type { References } from '../object3d.ts';
import { invertMatrix, type Transform } from '../transform.ts';
import { Transformable, TRANSFORMABLE_ANIMATORS } from '../transformable.ts';
import { alignBranch, type Alignment, AlignmentTarget } from './alignment.ts';

export const NODE_ANIMATORS: Animators<Node> = {
  ...TRANSFORMABLE_ANIMATORS,
  [Property.ALPHA]: (node, value) => node.setAlphaFactor(clamp(value[0]!, 0, 1)),
  [Property.PICKABILITY]: (node, value) => node.setPickingEnable(value[0]! >= 0.5),
  [Property.VISIBILITY]: (node, value) => node.setRenderingEnable(value[0]! >= 0.5),
};

/** The duplicate of a node in the branch being duplicated; any other node stands for itself. */
export type Counterpart = <T extends Node | null>(original: T) => T;

const upwards = new Float64Array(16);
const downwards = new Float64Array(16);

/** Anything with a place in a scene graph. */
export abstract class Node extends Transformable {
  static readonly NONE = AlignmentTarget.NONE;
  static readonly ORIGIN = AlignmentTarget.ORIGIN;
  static readonly X_AXIS = AlignmentTarget.X_AXIS;
  static readonly Y_AXIS = AlignmentTarget.Y_AXIS;
  static readonly Z_AXIS = AlignmentTarget.Z_AXIS;

  /** @internal */ parent: Node | null = null;
  /** @internal Those of a group, or the skeleton of a skinned mesh. */
  children: Node[] = [];
  /** @internal */ renderingEnabled = true;
  /** @internal */ pickingEnabled = true;
  /** @internal */ alphaFactor = 1;
  /** @internal */ scope = -1;
  /** @internal */ readonly zAlignment: Alignment = { reference: null, target: Node.NONE };
  /** @internal */ readonly yAlignment: Alignment = { reference: null, target: Node.NONE };

  /** @internal */
  protected override animators(): Animators {
    return NODE_ANIMATORS;
  }

  /** @internal */
  override listReferences(into: References): void {
    super.listReferences(into);
    for (const child of this.children) into.push(child);
  }

  /** @internal Points the references of a fresh duplicate at the other duplicates. */
  protected relink(counterpart: Counterpart): void {
    this.parent = counterpart(this.parent);
    this.children = this.children.map(counterpart);
    this.zAlignment.reference = counterpart(this.zAlignment.reference);
    this.yAlignment.reference = counterpart(this.yAlignment.reference);
  }

  /** @internal Throws unless this node can become a child of `parent`. */
  checkAdoption(parent: Node): void {
    checkArgument(this.parent === null, 'The node already has a parent');
    checkArgument(!parent.isWithin(this), 'A node cannot be its own descendant');
  }

  /** @internal Whether `branch`, which is below this node, has to stay where it is. */
  dependsOn(_branch: Node): boolean {
    return false;
  }

  /** @internal Whether this is `ancestor` or below it. */
  isWithin(ancestor: Node): boolean {
    return this === ancestor || (this.parent?.isWithin(ancestor) ?? false);
  }

  /** @internal This node and all below it, parents first. */
  branch(): Node[] {
    const nodes: Node[] = [this];
    for (const node of nodes) for (const child of node.children) nodes.push(child);
    return nodes;
  }

  /** @internal The nearest node that both are within. */
  commonAncestor(other: Node): Node | null {
    return other.isWithin(this) ? this : (this.parent?.commonAncestor(other) ?? null);
  }

  /** @internal `getTransformTo` for a column-major matrix. */
  matrixTo(target: Node, out: mat4): boolean {
    const ancestor = this.commonAncestor(target);
    if (ancestor === null) return false;
    matrixUpTo(ancestor, this, upwards);
    if (target === ancestor) {
      mat4.copy(out, upwards);
    } else {
      mat4.multiply(out, invertMatrix(downwards, matrixUpTo(ancestor, target, downwards)), upwards);
    }
    return true;
  }

  /** Copies the nodes of the whole branch, which share all else with the originals. */
  override duplicate(): Node {
    const copies = new Map<Node | null, Node>();
    for (const node of this.branch()) copies.set(node, super.duplicate.call(node) as Node);
    const counterpart = ((node) => copies.get(node) ?? node) as Counterpart;
    for (const copy of copies.values()) copy.relink(counterpart);
    const root = counterpart<Node>(this);
    root.parent = null;
    return root;
  }

  override setTransform(transform: Transform | null): void {
    if (transform !== null) {
      const { matrix } = transform;
      const isAffine = matrix[3] === 0 && matrix[7] === 0 && matrix[11] === 0 && matrix[15] === 1;
      checkArgument(isAffine, 'The bottom row of the matrix of a node must be (0 0 0 1)');
    }
    super.setTransform(transform);
  }

  setRenderingEnable(enable: boolean): void {
    this.renderingEnabled = enable;
  }

  isRenderingEnabled(): boolean {
    return this.renderingEnabled;
  }

  setPickingEnable(enable: boolean): void {
    this.pickingEnabled = enable;
  }

  isPickingEnabled(): boolean {
    return this.pickingEnabled;
  }

  /** Cameras, lights and pick rays only meet nodes whose scope shares a bit with theirs. */
  setScope(scope: number): void {
    this.scope = scope | 0;
  }

  getScope(): number {
    return this.scope;
  }

  setAlphaFactor(alphaFactor: number): void {
    checkRange(alphaFactor, 0, 1, 'Alpha factor');
    this.alphaFactor = alphaFactor;
  }

  getAlphaFactor(): number {
    return this.alphaFactor;
  }

  getParent(): Node | null {
    return this.parent;
  }

  /** From this node's coordinates to those of `target`. False if the two are not connected. */
  getTransformTo(target: Node, transform: Transform): boolean {
    return this.matrixTo(required(target, 'target'), required(transform, 'transform').matrix);
  }

  /** Turns every aligned node of the branch. `reference` serves those that have none. */
  align(reference: Node | null): void {
    const common = reference ?? this;
    checkArgument(this.commonAncestor(common) !== null, 'The reference is in another scene graph');
    alignBranch(this, common);
  }

  setAlignment(zRef: Node | null, zTarget: number, yRef: Node | null, yTarget: number): void {
    checkConstant(zTarget, Node.NONE, Node.Z_AXIS, 'alignment target');
    checkConstant(yTarget, Node.NONE, Node.Z_AXIS, 'alignment target');
    const isSame = zRef === yRef && zTarget === yTarget && zTarget !== Node.NONE;
    checkArgument(!isSame, 'Two axes cannot be aligned with the same target');
    checkArgument(zRef !== this && yRef !== this, 'A node cannot be aligned with itself');
    Object.assign(this.zAlignment, { reference: zRef, target: zTarget });
    Object.assign(this.yAlignment, { reference: yRef, target: yTarget });
  }

  getAlignmentTarget(axis: number): number {
    return this.alignmentOf(axis).target;
  }

  getAlignmentReference(axis: number): Node | null {
    return this.alignmentOf(axis).reference;
  }

  private alignmentOf(axis: number): Alignment {
    checkConstant(axis, Node.Y_AXIS, Node.Z_AXIS, 'axis that can be aligned');
    return axis === Node.Z_AXIS ? this.zAlignment : this.yAlignment;
  }
}

function matrixUpTo(ancestor: Node, start: Node, out: mat4): mat4 {
  mat4.identity(out);
  for (let node = start; node !== ancestor; node = node.parent!) {
    mat4.multiply(out, node.compositeMatrix(), out);
  }
  return out;
}
