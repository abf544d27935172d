import type { Instruction } from '../classfile/instructions.ts';
import type { Block } from './flow-graph.ts';

const MAX_BRIEF_TURNS = 64;

/**
 * Whether a loop is plainly `for (i = 0; i < 4; i++)` or the like, and so needs no poll. `blocks`
 * are all of the loop, its header first; `entrances` are the blocks outside that jump into it.
 */
export function isBrief(blocks: readonly Block[], entrances: readonly Block[]): boolean {
  const header = blocks[0]!;
  const counter = boundedCounter(header, blocks);
  if (counter === undefined) return false;

  const changes = (instruction: Instruction): boolean => changesLocal(instruction, counter);
  const isStep = ({ name, value }: Instruction): boolean => name === 'iinc' && value > 0;
  const stepsOnEveryTurn = blocks.every(({ instructions, successors }) => {
    const steps = instructions.filter(changes);
    return steps.every(isStep) && (steps.length > 0 || !successors.includes(header));
  });
  return (
    stepsOnEveryTurn && entrances.every((entrance) => startsCounter(entrance, header, counter))
  );
}

/** The local that the header compares with a small constant, to leave once it is reached. */
function boundedCounter({ instructions }: Block, blocks: readonly Block[]): number | undefined {
  const [load, bound, test] = instructions;
  if (!isInt(load, 'load') || !isInt(bound, 'const') || bound.value > MAX_BRIEF_TURNS)
    return undefined;

  const isInside = (pc: number | undefined): boolean => blocks.some((block) => block.pc === pc);
  const leavesAtBound =
    (test?.name === 'if_icmplt' && !isInside(test.next)) ||
    (test?.name === 'if_icmpge' && !isInside(test.targets[0]));
  return leavesAtBound ? load.index : undefined;
}

function startsCounter(
  { instructions, successors }: Block,
  header: Block,
  counter: number,
): boolean {
  const place = instructions.findLastIndex((instruction) => changesLocal(instruction, counter));
  const start = instructions[place - 1];
  const isSmall = isInt(instructions[place], 'store') && isInt(start, 'const') && start.value >= -1;
  return isSmall && successors.every((next) => next === header);
}

/** Ill-typed code could step one variable and compare another. */
function isInt(instruction: Instruction | undefined, name: string): instruction is Instruction {
  return instruction?.name === name && instruction.type === 'I';
}

/** A `long` in the slot below covers this one too. */
function changesLocal({ name, index, type }: Instruction, local: number): boolean {
  if (name !== 'store' && name !== 'iinc') return false;
  return index === local || (type === 'J' && index + 1 === local);
}
