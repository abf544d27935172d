import { haveSameItems } from '../../common/lists.ts';
import { Surface } from '../../raster/surface.ts';
import type { IdentityHashes } from '../../vm/runtime/identity-hashes.ts';
import { JavaClass, JavaMethod } from '../../vm/runtime/java-class.ts';
import type { BufferCopies } from './buffer-copies.ts';
import type { Catalogue } from './catalogue.ts';
import type { Graph, GraphNode, Shape, Tagged, Value } from './graph.ts';

const UNDEFINED: Tagged = ['undefined'];

interface KnownShape {
  readonly index: number;
  readonly keys: readonly string[];
}

/** Walks all that an object reaches. It changes nothing, and shares nothing with what it walked. */
export class GraphWriter {
  private readonly catalogue: Catalogue;
  private readonly copies: BufferCopies;
  private readonly constantNames: ReadonlyMap<object, string>;
  /** Its keys, in order, are also the queue of objects to write. */
  private readonly references = new Map<object, Tagged>();
  private readonly shapes: Shape[] = [];
  private readonly knownShapes = new Map<object, KnownShape[]>();
  private readonly bufferIndexes = new Map<ArrayBufferLike, number>();

  constructor(catalogue: Catalogue, copies: BufferCopies) {
    this.catalogue = catalogue;
    this.copies = copies;
    this.constantNames = new Map([...catalogue.constants].map(([name, object]) => [object, name]));
  }

  write(root: object, identityHashes: IdentityHashes): Graph {
    const nodes: GraphNode[] = [];
    const hashes: number[] = [];
    this.valueOf(root);
    for (const object of this.references.keys()) {
      const hash = identityHashes.count === 0 ? undefined : identityHashes.assigned.get(object);
      if (hash !== undefined) hashes.push(nodes.length, hash);
      nodes.push(this.nodeOf(object));
    }
    const buffers = [...this.bufferIndexes.keys()].map((buffer) => this.copies.of(buffer));
    return { shapes: this.shapes, nodes, hashes, buffers };
  }

  private valueOf(value: unknown): Value {
    switch (typeof value) {
      case 'number':
        if (Object.is(value, -0)) return ['number', '-0'];
        return Number.isFinite(value) ? value : ['number', String(value)];
      case 'string':
      case 'boolean':
        return value;
      case 'bigint':
        return ['bigint', String(value)];
      case 'undefined':
        return UNDEFINED;
      case 'object':
        return value === null ? null : this.referenceTo(value);
      default:
        throw new Error(`A ${typeof value} cannot be saved: ${String(value).slice(0, 80)}`);
    }
  }

  private referenceTo(object: object): Tagged {
    let reference = this.references.get(object);
    if (reference === undefined) {
      // Only the journal of a parked thread holds one, and that thread is woken with an exception.
      if (object instanceof Promise) return UNDEFINED;
      reference = [this.references.size];
      this.references.set(object, reference);
    }
    return reference;
  }

  private nodeOf(object: object): GraphNode {
    const constant = this.constantNames.get(object);
    if (constant !== undefined) return ['constant', constant];
    if (ArrayBuffer.isView(object)) return this.viewNode(object as Uint8Array);
    if (Array.isArray(object)) {
      const { javaClass } = object as { javaClass?: JavaClass };
      return this.listNode(['array', javaClass?.name ?? null], object);
    }
    if (object instanceof Map) return this.listNode(['map'], [...object].flat());
    if (object instanceof Set) return this.listNode(['set'], object);
    if (object instanceof JavaClass) return ['class', object.name];
    if (object instanceof JavaMethod) {
      return ['method', object.owner.name, object.name, object.descriptor];
    }
    return this.objectNode(object instanceof Surface ? object.withoutUnderlay() : object);
  }

  private listNode(node: [string, ...Value[]], items: Iterable<unknown>): GraphNode {
    for (const item of items) node.push(this.valueOf(item));
    return node;
  }

  private viewNode(view: Uint8Array): GraphNode {
    let index = this.bufferIndexes.get(view.buffer);
    if (index === undefined) {
      index = this.bufferIndexes.size;
      this.bufferIndexes.set(view.buffer, index);
    }
    return [view[Symbol.toStringTag], index, view.byteOffset, view.length];
  }

  private objectNode(object: object): GraphNode {
    const node: [number, ...Value[]] = [this.shapeOf(object)];
    for (const value of Object.values(object)) node.push(this.valueOf(value));
    return node;
  }

  private shapeOf(object: object): number {
    const prototype = Object.getPrototypeOf(object) as object;
    const keys = Object.keys(object);
    const known = this.knownShapes.get(prototype) ?? [];
    const match = known.find((shape) => haveSameItems(shape.keys, keys));
    if (match !== undefined) return match.index;

    const type = this.catalogue.nameOf(prototype);
    const { javaFields } = this.catalogue.typeNamed(type);
    const names = new Map([...javaFields].map(([name, { key }]) => [key, name]));
    const index = this.shapes.push({ type, fields: keys.map((key) => names.get(key) ?? key) }) - 1;
    this.knownShapes.set(prototype, [...known, { index, keys }]);
    return index;
  }
}
