// Stage 2: which JavaScript variable holds each Java local, and where each is live.
import { slotCount, type ValueType } from '../classfile/descriptors.ts';
import type { Instruction } from '../classfile/instructions.ts';
import { type Budget, GRAPH_STEPS } from './budget.ts';
import type { Block, Cover, FlowGraph } from './flow-graph.ts';

/**
 * What a variable holds: an int, a floating-point number or a reference. A slot has a variable for
 * each kind that it is used as, so ill-typed bytecode can never pass an object off as a number.
 */
export type Kind = 'i' | 'f' | 'a';

/** The variables that make up a value: a `long` is two ints, the low one first. */
export const KINDS: Readonly<Record<ValueType, readonly Kind[]>> = {
  I: ['i'],
  J: ['i', 'i'],
  F: ['f'],
  D: ['f'],
  A: ['a'],
};

export interface Local {
  readonly name: string;
  readonly slot: number;
  /** Absent in a method with subroutines, where one slot can be live as two kinds at once. */
  readonly kind: Kind | undefined;
  readonly bit: bigint;
}

/** A set of locals, one bit each. */
export type LocalSet = bigint;

export class Locals {
  readonly all: Local[] = [];
  private readonly byName = new Map<string, Local>();
  private readonly lists = new Map<LocalSet, readonly Local[]>();
  private readonly liveAtStart = new Map<Block | Cover | undefined, LocalSet>();
  private readonly isUntyped: boolean;
  private readonly budget: Budget;

  constructor(graph: FlowGraph) {
    this.isUntyped = graph.hasSubroutines;
    this.budget = graph.budget;
    this.solve(graph.blocks);
  }

  /** The variables of the value that starts at `slot`. */
  at(slot: number, type: ValueType): Local[] {
    return KINDS[type].map((kind, offset) => this.variable(slot + offset, kind));
  }

  /** The variables that receive a method's arguments. */
  parameters(types: readonly ValueType[]): Local[] {
    let slot = 0;
    return types.flatMap((type) => {
      const variables = this.at(slot, type);
      slot += slotCount(type);
      return variables;
    });
  }

  list(set: LocalSet): readonly Local[] {
    let list = this.lists.get(set);
    if (list === undefined) {
      this.budget.spend(this.all.length * (1 + (this.all.length >> 8)));
      list = this.all.filter((local) => (set & local.bit) !== 0n);
      this.lists.set(set, list);
    }
    return list;
  }

  /** What the block's exception handlers may read. */
  liveInHandlers(block: Block): LocalSet {
    return this.liveAtStart.get(block.cover) ?? 0n;
  }

  /** What is live before each instruction of a block. */
  liveBeforeEach(block: Block): LocalSet[] {
    const always = this.liveInHandlers(block);
    const sets: LocalSet[] = [];
    let live = this.liveInAny(block.successors) | always;
    for (const instruction of block.instructions.toReversed()) {
      if (instruction.name === 'store') live = (live & ~this.touchedBy(instruction)) | always;
      else if (readsLocal(instruction)) live |= this.touchedBy(instruction);
      sets.push(live);
    }
    return sets.reverse();
  }

  private variable(slot: number, usedAs: Kind): Local {
    const kind = this.isUntyped ? undefined : usedAs;
    const name = `${kind ?? 'v'}${slot}`;
    let local = this.byName.get(name);
    if (local === undefined) {
      local = { name, slot, kind, bit: 1n << BigInt(this.all.length) };
      this.all.push(local);
      this.byName.set(name, local);
    }
    return local;
  }

  private touchedBy({ name, index, type }: Instruction): LocalSet {
    const [first, second] = this.at(index, name === 'ret' ? 'A' : type);
    return second === undefined ? first!.bit : first!.bit | second.bit;
  }

  private liveInAny(blocks: readonly (Block | Cover | undefined)[]): LocalSet {
    let live = 0n;
    for (const block of blocks) live |= this.liveAtStart.get(block) ?? 0n;
    return live;
  }

  private solve(blocks: readonly Block[]): void {
    const dependants = findDependants(blocks);
    // A set's iterator also visits what is added on the way.
    const pending = new Set<Block | Cover>(blocks.toReversed());
    for (const node of pending) {
      pending.delete(node);
      const size = 'handler' in node ? 1 : node.instructions.length + node.successors.length;
      this.budget.spend(GRAPH_STEPS + size * (1 + (this.all.length >> 6)));
      const live =
        'handler' in node
          ? this.liveInAny([node.handler, node.outer])
          : this.liveBeforeEach(node)[0]!;
      if (live === (this.liveAtStart.get(node) ?? 0n)) continue;
      this.liveAtStart.set(node, live);
      for (const dependant of dependants.get(node)!) pending.add(dependant);
    }
  }
}

/** For each block and cover, those whose live locals follow from its own. */
function findDependants(blocks: readonly Block[]): Map<Block | Cover, (Block | Cover)[]> {
  const dependants = new Map<Block | Cover, (Block | Cover)[]>(
    blocks.map((block) => [block, [...block.predecessors]]),
  );
  for (const block of blocks) {
    let inner: Block | Cover = block;
    for (let cover = block.cover; cover !== undefined; cover = cover.outer) {
      const isKnown = dependants.has(cover);
      if (!isKnown) dependants.set(cover, []);
      dependants.get(cover)!.push(inner);
      if (isKnown) break;
      dependants.get(cover.handler)!.push(cover);
      inner = cover;
    }
  }
  return dependants;
}

function readsLocal({ name }: Instruction): boolean {
  return name === 'load' || name === 'iinc' || name === 'ret';
}
