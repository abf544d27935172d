import { asReferenceArray } from '../../vm/runtime/allocation.ts';
import type { IdentityHashes } from '../../vm/runtime/identity-hashes.ts';
import { JavaClass, JavaMethod } from '../../vm/runtime/java-class.ts';
import { type Catalogue, checkFieldValue, type TypeEntry } from './catalogue.ts';
import { checkObject } from './checks.ts';
import { DamagedStateError, type Graph, type GraphNode, type Value, VIEW_TYPES } from './graph.ts';

/** Makes new objects from a graph, which stays as it was and can be read again. */
export class GraphReader {
  private readonly graph: Graph;
  private readonly catalogue: Catalogue;
  private readonly types: TypeEntry[];
  private readonly buffers: ArrayBuffer[];
  private objects: object[] = [];

  constructor(graph: Graph, catalogue: Catalogue) {
    this.graph = graph;
    this.catalogue = catalogue;
    this.types = graph.shapes.map(({ type }) => catalogue.typeNamed(type));
    this.buffers = graph.buffers.map((bytes) => bytes.slice().buffer);
  }

  /** Returns the root. */
  read(identityHashes: IdentityHashes): object {
    const { nodes, hashes } = this.graph;
    // All are made before any is filled, since they refer to each other.
    this.objects = nodes.map((node) => this.create(node));
    nodes.forEach((node, index) => this.fill(this.objects[index]!, node));
    this.objects.forEach(checkObject);

    for (let index = 0; index < hashes.length; index += 2) {
      identityHashes.assigned.set(this.objectAt(hashes[index]), hashes[index + 1]! | 0);
    }
    return checkPlace(this.objectAt(0), undefined);
  }

  private create([kind, first, second, third]: GraphNode): object {
    const { catalogue } = this;
    if (typeof kind === 'number') return required(this.types[kind], 'shape').create();
    switch (kind) {
      case 'array':
        return first === null ? [] : asReferenceArray(catalogue.classNamed(first as string), []);
      case 'map':
        return new Map();
      case 'set':
        return new Set();
      case 'constant':
        return required(catalogue.constants.get(first as string), 'constant');
      case 'class':
        return catalogue.classNamed(first as string);
      case 'method': {
        const owner = catalogue.classNamed(first as string);
        return required(owner.declaredMethod(String(second), String(third)), 'method');
      }
      default: {
        if (!Object.hasOwn(VIEW_TYPES, kind)) throw new DamagedStateError('has an unknown kind');
        const buffer = required(this.buffers[Number(first)], 'buffer');
        return new VIEW_TYPES[kind as keyof typeof VIEW_TYPES](
          buffer,
          Number(second),
          Number(third),
        );
      }
    }
  }

  private fill(object: object, node: GraphNode): void {
    const [kind] = node;
    if (typeof kind === 'number') {
      this.fillFields(object as Record<string, unknown>, kind, node);
    } else if (kind === 'array') {
      for (const item of node.slice(2)) (object as unknown[]).push(this.valueOf(item));
    } else if (kind === 'set') {
      for (const item of node.slice(1)) (object as Set<unknown>).add(this.valueOf(item));
    } else if (kind === 'map') {
      const map = object as Map<unknown, unknown>;
      for (let at = 1; at < node.length; at += 2) {
        map.set(this.valueOf(node[at]!), this.valueOf(node[at + 1]!));
      }
    }
  }

  private fillFields(object: Record<string, unknown>, shape: number, node: GraphNode): void {
    const { javaFields } = this.types[shape]!;
    this.graph.shapes[shape]!.fields.forEach((name, index) => {
      const value = this.valueOf(node[index + 1]!, name);
      const javaField = javaFields.get(name);
      if (javaField !== undefined) checkFieldValue(javaField.field, value);
      else if (!isLibraryFieldName(name)) throw new DamagedStateError(`has a field named ${name}`);
      object[javaField?.key ?? name] = value;
    });
  }

  private valueOf(value: Value, field?: string): unknown {
    if (typeof value !== 'object' || value === null) return value;
    const [tag, text = ''] = value;
    if (typeof tag === 'number') return checkPlace(this.objectAt(tag), field);
    if (tag === 'number') return Number(text);
    return tag === 'bigint' ? BigInt(text) : undefined;
  }

  private objectAt(index: number | undefined): object {
    return required(this.objects[Number(index)], 'object');
  }
}

/**
 * Generated code is made from classes and methods, and all machines share the library's. So they may
 * stand only in the fields that are for them, where nothing calls or changes them.
 */
function checkPlace(object: object, field: string | undefined): object {
  const isMisplaced =
    object instanceof JavaMethod
      ? field !== 'method'
      : object instanceof JavaClass && !['described', 'of', 'subject'].includes(field ?? '');
  if (isMisplaced) throw new DamagedStateError('has a part of the program among its data');
  return object;
}

/** Neither `__proto__` nor one of the virtual machine's own keys. */
function isLibraryFieldName(name: string): boolean {
  return /^[a-z0-9]\w*$/i.test(name) && name !== 'javaClass' && name !== 'libraryPrototype';
}

function required<T>(found: T | undefined, what: string): T {
  if (found === undefined) throw new DamagedStateError(`refers to a missing ${what}`);
  return found;
}
