// Stage 1: instructions to basic blocks.
import { ClassFormatError } from '../classfile/byte-reader.ts';
import type { Code } from '../classfile/class-file.ts';
import { decodeInstructions, type Instruction } from '../classfile/instructions.ts';
import { Budget, GRAPH_STEPS } from './budget.ts';

/** The handlers whose ranges hold a block, as a list that the blocks of nested ranges share. */
export interface Cover {
  readonly handler: Block;
  readonly end: number;
  readonly outer: Cover | undefined;
  /** Where the first of its ranges ends. */
  readonly firstEnd: number;
}

export interface Block {
  readonly pc: number;
  readonly instructions: Instruction[];
  /** Where control goes without an exception. */
  successors: Block[];
  readonly predecessors: Block[];
  /** Absent outside the ranges of all exception handlers. */
  cover: Cover | undefined;
}

export interface FlowGraph {
  /** In bytecode order. */
  readonly blocks: readonly Block[];
  readonly hasSubroutines: boolean;
  readonly blockAt: (pc: number) => Block;
  /** What is left for the later stages. */
  readonly budget: Budget;
}

const NEVER_FALL_THROUGH = new Set([
  'goto',
  'jsr',
  'ret',
  'switch',
  'return',
  'returnvalue',
  'athrow',
]);

/** Whether a thread can stop in this instruction and later go on from the next. */
export function isCall({ name }: Instruction): boolean {
  return name.startsWith('invoke') || name === 'monitorenter';
}

/** With `resumePoints`, blocks also start at those positions and after every call. */
export function buildFlowGraph(code: Code, resumePoints?: ReadonlySet<number>): FlowGraph {
  const instructions = decodeInstructions(code.bytes);
  const blocks = splitIntoBlocks(instructions, findLeaders(code, instructions, resumePoints));
  const byPc = new Map(blocks.map((block) => [block.pc, block]));
  const blockAt = (pc: number): Block => {
    const block = byPc.get(pc);
    if (block === undefined) throw new ClassFormatError(`jumps to ${pc}, where no instruction is`);
    return block;
  };

  const budget = new Budget();
  const returnPoints = findReturnPoints(instructions, blockAt, budget);
  for (const block of blocks) {
    const last = block.instructions.at(-1)!;
    const targets = last.name === 'ret' ? (returnPoints.get(last.index) ?? []) : last.targets;
    budget.spend(targets.length * GRAPH_STEPS);
    // Dead code may run off the end; the translator refuses that only where it is reached.
    const fallsThrough = !NEVER_FALL_THROUGH.has(last.name) && byPc.has(last.next);
    block.successors = [...new Set(fallsThrough ? [...targets, last.next] : targets)].map(blockAt);
    for (const next of block.successors) next.predecessors.push(block);
  }
  attachCovers(code, blocks, blockAt, budget);

  return {
    blocks,
    blockAt,
    budget,
    hasSubroutines: returnPoints.size > 0,
  };
}

function findLeaders(
  code: Code,
  instructions: readonly Instruction[],
  resumePoints: ReadonlySet<number> | undefined,
): Set<number> {
  const leaders = new Set([0, ...(resumePoints ?? [])]);
  for (const { start, end, target } of code.handlers) leaders.add(start).add(end).add(target);

  for (const instruction of instructions) {
    for (const target of instruction.targets) leaders.add(target);
    const jumps = instruction.targets.length > 0 || NEVER_FALL_THROUGH.has(instruction.name);
    if (jumps || (resumePoints && isCall(instruction))) leaders.add(instruction.next);
  }
  return leaders;
}

function splitIntoBlocks(instructions: readonly Instruction[], leaders: Set<number>): Block[] {
  const blocks: Block[] = [];
  for (const instruction of instructions) {
    const { pc } = instruction;
    if (leaders.has(pc)) {
      blocks.push({ pc, instructions: [], successors: [], predecessors: [], cover: undefined });
    }
    blocks.at(-1)!.instructions.push(instruction);
  }
  return blocks;
}

/** For each local that holds a return address, the positions that a `ret` on it may go to. */
function findReturnPoints(
  instructions: readonly Instruction[],
  blockAt: (pc: number) => Block,
  budget: Budget,
): Map<number, number[]> {
  const returnPoints = new Map<number, number[]>();
  for (const { name, index } of instructions) {
    if (name === 'ret') returnPoints.set(index, []);
  }

  for (const { name, targets, next } of instructions) {
    if (name !== 'jsr' || next > instructions.at(-1)!.pc) continue;
    const first = blockAt(targets[0]!).instructions[0]!;
    // A subroutine nearly always stores its return address at once; if not, any `ret` may be its.
    const candidates = first.name === 'store' ? [first.index] : returnPoints.keys();
    for (const local of candidates) {
      budget.spend(GRAPH_STEPS);
      returnPoints.get(local)?.push(next);
    }
  }
  return returnPoints;
}

function attachCovers(
  code: Code,
  blocks: readonly Block[],
  blockAt: (pc: number) => Block,
  budget: Budget,
): void {
  // The next to open is last, and of those that open together, the longest.
  const unopened = code.handlers.toSorted((a, b) => b.start - a.start || a.end - b.end);
  let cover: Cover | undefined;
  for (const block of blocks) {
    while ((unopened.at(-1)?.start ?? Infinity) <= block.pc) {
      const { target, end } = unopened.pop()!;
      cover = extend(cover, blockAt(target), end);
    }
    cover = withoutEnded(cover, block.pc, budget);
    block.cover = cover;
  }
}

function extend(outer: Cover | undefined, handler: Block, end: number): Cover {
  return { handler, end, outer, firstEnd: Math.min(end, outer?.firstEnd ?? end) };
}

/** Ranges nearly always nest, and then this only drops the head of the list. */
function withoutEnded(cover: Cover | undefined, pc: number, budget: Budget): Cover | undefined {
  const stillOpen: Cover[] = [];
  let rest = cover;
  for (; rest !== undefined && rest.firstEnd <= pc; rest = rest.outer) {
    if (rest.end > pc) stillOpen.push(rest);
  }
  budget.spend(stillOpen.length * GRAPH_STEPS);
  for (const { handler, end } of stillOpen.reverse()) rest = extend(rest, handler, end);
  return rest;
}
