// Classes, methods and fields as the running machine knows them, from a jar or from the library.
import { Access, type ClassFile, type Code } from '../classfile/class-file.ts';
import {
  parseSignature,
  type Signature,
  type ValueType,
  valueTypeOf,
} from '../classfile/descriptors.ts';
import type { JavaObject } from './java-object.ts';
import type { JavaThread } from './java-thread.ts';
import { fieldKey, memberId, methodKey, typeKey } from './keys.ts';

/** Takes the depth of the stack, the receiver if any, then the arguments, a `long` as two. */
export type CompiledCode = (depth: number, ...args: unknown[]) => unknown;

export interface ResumableCode {
  run(depth: number, position: number, locals: unknown[], stack: unknown[]): unknown;
  /** The `position` for each bytecode position at which it can start. */
  readonly positions: ReadonlyMap<number, number>;
  readonly extraPoints: ReadonlySet<number>;
}

export class JavaField {
  readonly owner: JavaClass;
  readonly name: string;
  readonly descriptor: string;
  readonly type: ValueType;
  readonly isStatic: boolean;
  /** The properties that hold its value: two for a `long`. */
  readonly keys: readonly string[];
  /** For a static field, the object that has those properties. */
  holder: Record<string, unknown> | undefined = undefined;

  constructor(owner: JavaClass, name: string, descriptor: string, isStatic: boolean) {
    this.owner = owner;
    this.name = name;
    this.descriptor = descriptor;
    this.type = valueTypeOf(descriptor);
    this.isStatic = isStatic;
    const key = fieldKey(owner.name, name, descriptor);
    this.keys = this.type === 'J' ? [key, `${key}$high`] : [key];
  }
}

export interface MethodDetails {
  readonly name: string;
  readonly descriptor: string;
  readonly flags: number;
  readonly code?: Code;
}

export class JavaMethod {
  readonly owner: JavaClass;
  readonly name: string;
  readonly descriptor: string;
  readonly signature: Signature;
  readonly flags: number;
  readonly isStatic: boolean;
  readonly bytecode: Code | undefined;
  /** The property under which a call looks for it on the receiver. */
  readonly key: string;
  resumable: ResumableCode | undefined = undefined;
  private readonly makeCode: (method: JavaMethod) => CompiledCode;

  constructor(
    owner: JavaClass,
    details: MethodDetails,
    makeCode: (method: JavaMethod) => CompiledCode,
  ) {
    this.owner = owner;
    this.name = details.name;
    this.descriptor = details.descriptor;
    this.signature = parseSignature(details.descriptor);
    this.flags = details.flags;
    this.isStatic = (details.flags & Access.Static) !== 0;
    this.bytecode = details.code;
    this.makeCode = makeCode;
    const scope = this.isPackagePrivate ? owner.packageName : undefined;
    this.key = methodKey(memberId(details.name, details.descriptor), this.signature, scope);
  }

  /** Made on first use, and from then on a plain property, so that calls can be inlined. */
  get code(): CompiledCode {
    const value = this.makeCode(this);
    Object.defineProperty(this, 'code', { value });
    return value;
  }

  /** The types of the receiver, if any, and the parameters. */
  get argumentTypes(): readonly ValueType[] {
    return this.isStatic ? this.signature.parameters : ['A', ...this.signature.parameters];
  }

  get isPackagePrivate(): boolean {
    return (this.flags & (Access.Public | Access.Protected | Access.Private)) === 0;
  }

  /** Whether a call can reach it through the receiver's prototype. */
  get isVirtual(): boolean {
    return (this.flags & (Access.Static | Access.Private)) === 0 && !this.name.startsWith('<');
  }

  toString(): string {
    return `${this.owner.dottedName}.${this.name}`;
  }
}

export interface ClassDetails {
  readonly name: string;
  readonly flags: number;
  readonly superclass: JavaClass | undefined;
  readonly interfaces?: readonly JavaClass[];
  /** For a class from a jar. */
  readonly file?: ClassFile;
  /** For an array class, unless its elements are primitive. */
  readonly elementClass?: JavaClass;
  /** For a library class: adds the members of this name that it has yet to get, or else all. */
  readonly linkMembers?: (name?: string) => void;
}

export class JavaClass {
  /** The internal name: `java/lang/String`, or `[I`. */
  readonly name: string;
  readonly dottedName: string;
  readonly packageName: string;
  readonly flags: number;
  readonly superclass: JavaClass | undefined;
  /** All that it implements, directly or not. */
  readonly interfaces: Set<JavaClass>;
  readonly file: ClassFile | undefined;
  readonly elementClass: JavaClass | undefined;
  /** For an array of objects, the type key that its elements must have. */
  readonly elementKey: string;
  private readonly methodsById = new Map<string, JavaMethod>();
  private readonly fieldsById = new Map<string, JavaField>();
  private readonly linkMembers: ClassDetails['linkMembers'];

  /** What its instances inherit from; for a library class, the TypeScript class's own prototype. */
  prototype: object | undefined = undefined;
  /** Makes an instance on which no constructor has run. */
  blank: (new () => JavaObject) | undefined = undefined;

  /** What the fields that the jar gives an instance weigh. */
  instanceBytes = 0;
  /** The fields that hold objects, if the library gives it none of its own. */
  referenceKeys: readonly string[] | undefined = undefined;

  /** True once its static initialiser has finished, and from the start if there is none to run. */
  isReady = true;
  initialisingThread: JavaThread | undefined = undefined;
  hasFailed = false;

  constructor(details: ClassDetails) {
    const { name, superclass, interfaces = [], elementClass } = details;
    this.name = name;
    this.dottedName = name.replaceAll('/', '.');
    this.packageName = name.slice(0, Math.max(0, name.lastIndexOf('/')));
    this.flags = details.flags;
    this.superclass = superclass;
    this.interfaces = new Set([
      ...interfaces.flatMap((direct) => [direct, ...direct.interfaces]),
      ...(superclass?.interfaces ?? []),
    ]);
    this.file = details.file;
    this.elementClass = elementClass;
    this.elementKey = elementClass === undefined ? '' : typeKey(elementClass.name);
    this.linkMembers = details.linkMembers;
  }

  /** The methods that it declares itself. */
  get methods(): JavaMethod[] {
    this.linkMembers?.();
    return [...this.methodsById.values()];
  }

  get fields(): JavaField[] {
    this.linkMembers?.();
    return [...this.fieldsById.values()];
  }

  get isLibrary(): boolean {
    return this.file === undefined;
  }

  get isInterface(): boolean {
    return (this.flags & Access.Interface) !== 0;
  }

  get isArray(): boolean {
    return this.name.startsWith('[');
  }

  get initialiser(): JavaMethod | undefined {
    return this.declaredMethod('<clinit>', '()V');
  }

  /** Whether its objects are unfit for use until a constructor of the library has run. */
  get hasLibraryState(): boolean {
    return this.superclass !== undefined && (this.isLibrary || this.superclass.hasLibraryState);
  }

  /** Itself, then each superclass. */
  get lineage(): JavaClass[] {
    return [this, ...(this.superclass?.lineage ?? [])];
  }

  extendsClass(other: JavaClass): boolean {
    return this === other || this.superclass?.extendsClass(other) === true;
  }

  addMethod(method: JavaMethod): void {
    this.methodsById.set(memberId(method.name, method.descriptor), method);
  }

  addField(field: JavaField): void {
    this.fieldsById.set(memberId(field.name, field.descriptor), field);
  }

  methodsNamed(name: string): JavaMethod[] {
    this.linkMembers?.(name);
    return [...this.methodsById.values()].filter((method) => method.name === name);
  }

  declaredMethod(name: string, descriptor: string): JavaMethod | undefined {
    this.linkMembers?.(name);
    return this.methodsById.get(memberId(name, descriptor));
  }

  findMethod(name: string, descriptor: string): JavaMethod | undefined {
    if (name === '<init>') return this.declaredMethod(name, descriptor);
    return this.search((javaClass) => javaClass.declaredMethod(name, descriptor));
  }

  findField(name: string, descriptor: string): JavaField | undefined {
    const id = memberId(name, descriptor);
    return this.search((javaClass) => {
      javaClass.linkMembers?.(name);
      return javaClass.fieldsById.get(id);
    });
  }

  private search<T>(lookIn: (javaClass: JavaClass) => T | undefined): T | undefined {
    let inherited = lookIn(this);
    for (let parent = this.superclass; parent && !inherited; parent = parent.superclass) {
      inherited = lookIn(parent);
    }
    if (inherited !== undefined) return inherited;
    for (const javaClass of this.interfaces) {
      const found = lookIn(javaClass);
      if (found !== undefined) return found;
    }
    return undefined;
  }
}
