import { Change } from '../../../device/ports/renderer.ts';
import type { Appearance } from '../appearance/appearance.ts';
import { CompositingMode } from '../appearance/compositing-mode.ts';
import type { IndexBuffer } from '../geometry/index-buffer.ts';
import type { VertexBuffer } from '../geometry/vertex-buffer.ts';
import { LookupMaterial } from '../lookup/lookup-material.ts';
import { Mesh } from '../nodes/mesh.ts';
import type { Node } from '../nodes/node.ts';
import { Sprite3D } from '../nodes/sprite3d.ts';

/** A submesh, or else a sprite, that is ready to draw. */
export class Item {
  modelView: Float32Array = new Float32Array(16);
  vertices: VertexBuffer | null = null;
  indices: IndexBuffer | null = null;
  sprite: Sprite3D | null = null;
  appearance: Appearance | null = null;
  scope = -1;
  alphaFactor = 1;
  order = 0;
  /** Whether it needs work of its own even when its neighbour has the same appearance. */
  isSpecial = false;
}

/** Neighbours in a scene mostly share their looks, and what they share need not be set again. */
export function changesBetween(previous: Item | undefined, item: Item): number {
  if (previous === undefined || previous.isSpecial || item.isSpecial) return Change.ALL;
  if (previous.scope !== item.scope || previous.alphaFactor !== item.alphaFactor) return Change.ALL;
  let changes = previous.vertices === item.vertices ? 0 : Change.VERTICES;
  if (previous.modelView !== item.modelView) changes |= Change.MODEL_VIEW;
  const before = previous.appearance!;
  const after = item.appearance!;
  if (before === after) return changes;

  const sameModes =
    before.compositingMode === after.compositingMode &&
    before.polygonMode === after.polygonMode &&
    before.fog === after.fog;
  if (!sameModes) return Change.ALL;
  if (before.material !== after.material) changes |= Change.MATERIAL;
  if (before.textures[0] !== after.textures[0]) changes |= Change.TEXTURES;
  if (before.textures[1] !== after.textures[1]) changes |= Change.TEXTURES;
  return changes;
}

/** Lower layers come first, and within a layer what is opaque. */
function orderOf({ layer, compositingMode }: Appearance, lookup: LookupMaterial | null): number {
  const isBlended =
    (compositingMode !== null && compositingMode.blending !== CompositingMode.REPLACE) ||
    (lookup !== null && lookup.getTransparency() < 1);
  return 2 * layer + Number(isBlended);
}

/** `mat4.multiply` for a `right` whose bottom row is (0 0 0 1), as that of a node is. */
function multiplyAffine(out: Float32Array, left: Float32Array, right: Float32Array): void {
  for (let row = 0; row < 4; row++) {
    const x = left[row]!;
    const y = left[row + 4]!;
    const z = left[row + 8]!;
    out[row] = x * right[0]! + y * right[1]! + z * right[2]!;
    out[row + 4] = x * right[4]! + y * right[5]! + z * right[6]!;
    out[row + 8] = x * right[8]! + y * right[9]! + z * right[10]!;
    out[row + 12] = x * right[12]! + y * right[13]! + z * right[14]! + left[row + 12]!;
  }
}

/** What a branch of a scene graph has to draw, in order. It reuses its items. */
export class RenderQueue {
  readonly items: Item[] = [];
  count = 0;
  /** One for each node visited, which its submeshes share. */
  private readonly matrices: Float32Array[] = [];
  private matrixCount = 0;
  private cameraScope = -1;
  private isInOrder = true;

  /** The transformation of `root` itself is ignored. Throws if a mesh is not valid. */
  collect(root: Node, modelView: Float32Array, cameraScope: number): void {
    this.cameraScope = cameraScope;
    this.isInOrder = true;
    this.matrixCount = 0;
    if (root.renderingEnabled) this.visit(root, modelView, root.alphaFactor);
    if (this.isInOrder) return;
    // The sort is stable, so equals stay in the order of the scene graph.
    const sorted = this.items.slice(0, this.count).sort((a, b) => a.order - b.order);
    sorted.forEach((item, i) => (this.items[i] = item));
  }

  /** Lets go of the scene. */
  clear(): void {
    for (let i = 0; i < this.count; i++) {
      const item = this.items[i]!;
      item.vertices = item.indices = item.sprite = item.appearance = null;
    }
    this.count = 0;
  }

  private visit(node: Node, modelView: Float32Array, alphaFactor: number): void {
    if ((node.scope & this.cameraScope) !== 0) {
      if (node instanceof Mesh) {
        this.addMesh(node, modelView, alphaFactor);
      } else if (node instanceof Sprite3D && node.appearance !== null) {
        const item = this.add(node, node.appearance, modelView, alphaFactor);
        item.sprite = node;
        item.isSpecial = true;
      }
    }

    const { children } = node;
    for (let i = 0; i < children.length; i++) {
      const child = children[i]!;
      if (!child.renderingEnabled) continue;
      const matrix = (this.matrices[this.matrixCount++] ??= new Float32Array(16));
      multiplyAffine(matrix, modelView, child.compositeMatrix());
      this.visit(child, matrix, alphaFactor * child.alphaFactor);
    }
  }

  private addMesh(mesh: Mesh, modelView: Float32Array, alphaFactor: number): void {
    let vertices: VertexBuffer | undefined;
    for (let i = 0; i < mesh.submeshes.length; i++) {
      const appearance = mesh.appearances[i]!;
      if (appearance === null) continue;
      const indices = mesh.submeshes[i]!;
      vertices ??= mesh.deformedVertices();
      vertices.checkDrawable(indices);
      const item = this.add(mesh, appearance, modelView, alphaFactor);
      item.vertices = vertices;
      item.indices = indices;
    }
  }

  private add(
    node: Node,
    appearance: Appearance,
    modelView: Float32Array,
    alphaFactor: number,
  ): Item {
    const item = (this.items[this.count] ??= new Item());
    item.modelView = modelView;
    item.appearance = appearance;
    item.scope = node.scope;
    item.alphaFactor = alphaFactor;
    const lookup = appearance.material instanceof LookupMaterial ? appearance.material : null;
    item.isSpecial = lookup !== null;
    item.order = orderOf(appearance, lookup);
    if (this.count > 0 && item.order < this.items[this.count - 1]!.order) this.isInOrder = false;
    this.count += 1;
    return item;
  }
}
