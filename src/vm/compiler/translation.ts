import type { ConstantPool } from '../classfile/constant-pool.ts';
import type { Instruction } from '../classfile/instructions.ts';
import type { ClassLoader } from '../runtime/class-loader.ts';
import type { JavaClass, JavaMethod } from '../runtime/java-class.ts';
import type { ExitKind, Site } from '../runtime/method-exits.ts';
import type { Exit } from './control-flow.ts';
import type { Block, FlowGraph } from './flow-graph.ts';
import { type Layout, layOut } from './layout.ts';
import { type LocalSet, Locals } from './locals.ts';
import { type Operand, OperandStack } from './operand-stack.ts';
import { type Helper, HELPERS } from './helpers.ts';

export type Translator = (translation: Translation, instruction: Instruction) => void;
export type Translators = Readonly<Record<string, Translator>>;

type Fault = Exclude<ExitKind, 'unwind'>;

/**
 * One method on its way to JavaScript.
 *
 * The generated code has these names besides its variables: `T`, the registers; `X`, the way out
 * of the method; `d`, the depth of the stack; `n`, a count of loop turns; and `k0`, `k1`…, its
 * constants. No text from the class file is ever part of it.
 */
export class Translation {
  readonly method: JavaMethod;
  readonly loader: ClassLoader;
  readonly pool: ConstantPool;
  readonly graph: FlowGraph;
  readonly handlers: readonly Block[];
  readonly layout: Layout;
  readonly locals: Locals;
  readonly stack = new OperandStack();
  readonly sites: Site[] = [];
  /** The values that the code refers to, and their names. */
  readonly constants = new Map<unknown, string>();
  readonly countsLoopTurns: boolean;
  readonly isResumable: boolean;

  /** Whether the thread could stop anywhere in the code so far. */
  canSuspend = false;
  /** Whether the code so far calls a method, other than those that became a formula. */
  makesCalls = false;
  block: Block;
  pc = 0;
  live: LocalSet = 0n;
  liveInHandlers: LocalSet = 0n;
  /** The stack as it was before the current instruction. */
  operandsBefore: readonly Operand[] = [];
  /** Set by the instruction that ends the block. */
  exit: Exit | undefined;

  /** Only the resumable form has `handlers`. */
  constructor(
    method: JavaMethod,
    loader: ClassLoader,
    graph: FlowGraph,
    handlers?: readonly Block[],
  ) {
    this.isResumable = handlers !== undefined;
    this.handlers = handlers ?? [];
    this.method = method;
    this.loader = loader;
    this.pool = method.owner.file!.pool;
    this.graph = graph;
    this.layout = layOut([graph.blockAt(0), ...this.handlers], graph.blocks);
    this.locals = new Locals(graph);
    this.block = graph.blockAt(0);
    this.countsLoopTurns = [...this.layout.headers.values()].some((kind) => kind !== 'brief');
  }

  /** Makes the instruction at `pc` the current one. */
  moveTo(pc: number, live: LocalSet): void {
    this.pc = pc;
    this.live = live;
    this.operandsBefore = this.stack.slots.slice();
  }

  constant(value: unknown): string {
    return this.name(value, `k${this.constants.size}`);
  }

  helper(name: Helper): string {
    return this.name(HELPERS[name], name);
  }

  /** A statement that leaves the method during a call, to go on after it. */
  leaveCalling(): string {
    return this.leave('unwind', [], this.live, this.stack.slots, true);
  }

  /** A statement that leaves the method, to try the current instruction again. */
  leaveToRetry(): string {
    return this.leave('unwind', [], this.live, this.operandsBefore, false);
  }

  /** A statement that throws. Only the handlers' locals need to outlive it. */
  fault(fault: Fault, ...details: string[]): string {
    return this.leave(fault, details, this.liveInHandlers, [], false);
  }

  /** Pops a reference and checks that it is not null. */
  popObject(): Operand {
    const object = this.stack.popAtom('a');
    if (!this.stack.nonNull.has(object.text)) {
      this.stack.emit(`if (${object.text} === null) ${this.fault('nullPointer')}`);
      this.stack.nonNull.add(object.text);
    }
    return object;
  }

  /** Runs the class's static initialiser first, unless it has surely begun by now. */
  requireInitialised(javaClass: JavaClass): void {
    if (javaClass.isReady || this.method.owner.extendsClass(javaClass)) return;
    const name = this.constant(javaClass);
    const initialise = `${this.helper('initialise')}(${name}, d)`;
    this.stack.emit(`if (!${name}.isReady && !${initialise}) ${this.leaveToRetry()}`);
  }

  private name(value: unknown, newName: string): string {
    if (!this.constants.has(value)) this.constants.set(value, newName);
    return this.constants.get(value)!;
  }

  private leave(
    exit: ExitKind,
    details: readonly string[],
    live: LocalSet,
    operands: readonly Operand[],
    isCalling: boolean,
  ): string {
    const locals = this.locals.list(live);
    const isCovered = this.block.cover !== undefined;
    const site = this.sites.push({ exit, pc: this.pc, isCalling, isCovered, locals }) - 1;

    this.canSuspend ||= isCovered || exit === 'unwind';

    const args = [String(site), ...details];
    if (isCovered || exit === 'unwind') args.push('d');
    for (const local of locals) args.push(local.name);
    for (const operand of operands) args.push(operand.text);
    return `return X(${args.join(', ')});`;
  }
}
