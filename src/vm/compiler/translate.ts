// Stage 4: each block's instructions to statements.
import { ClassFormatError } from '../classfile/byte-reader.ts';
import { GRAPH_STEPS } from './budget.ts';
import type { BlockCode, LoopCode } from './control-flow.ts';
import type { Block } from './flow-graph.ts';
import type { Kind } from './locals.ts';
import { loopCodeOf } from './polls.ts';
import type { Translation, Translators } from './translation.ts';
import { arithmeticTranslators } from './translators/arithmetic.ts';
import { arrayTranslators } from './translators/arrays.ts';
import { branchTranslators } from './translators/branches.ts';
import { callTranslators } from './translators/calls.ts';
import { longTranslators } from './translators/longs.ts';
import { objectTranslators } from './translators/objects.ts';
import { variableTranslators } from './translators/variables.ts';

const TRANSLATORS: Translators = {
  ...arithmeticTranslators,
  ...arrayTranslators,
  ...branchTranslators,
  ...callTranslators,
  ...longTranslators,
  ...objectTranslators,
  ...variableTranslators,
};

/** Translates all that the method's start and its exception handlers reach. */
export function translateBlocks(translation: Translation): Map<Block, BlockCode> {
  const code = new Map<Block, BlockCode>();
  const shapes = new Map<Block, readonly Kind[]>([[translation.graph.blockAt(0), []]]);
  for (const handler of translation.handlers) shapes.set(handler, ['a']);
  const receiver = unchangingReceiver(translation);

  // A map's iterator also visits what is added on the way.
  for (const [block, shape] of shapes) {
    translation.stack.beginBlock(shape);
    if (receiver !== undefined) translation.stack.nonNull.add(receiver);
    const loop = translateBlock(translation, block);

    const exit = translation.exit ?? { otherwise: block.successors[0] ?? runsOffTheEnd() };
    const shapeAfter = exit.otherwise === undefined ? [] : translation.stack.endBlock();
    translation.graph.budget.spend(shapeAfter.length * GRAPH_STEPS);
    code.set(block, { statements: translation.stack.statements, exit, loop });

    for (const next of block.successors) {
      if (!shapes.has(next)) shapes.set(next, shapeAfter);
    }
  }
  return code;
}

function runsOffTheEnd(): never {
  throw new ClassFormatError('has a method that runs off its end');
}

function unchangingReceiver({ method, graph, locals }: Translation): string | undefined {
  const isAssigned = graph.blocks.some((block) =>
    block.instructions.some(({ name, index }) => name === 'store' && index === 0),
  );
  return method.isStatic || isAssigned ? undefined : locals.at(0, 'A')[0]!.name;
}

function translateBlock(translation: Translation, block: Block): LoopCode | undefined {
  const { stack, locals } = translation;
  const live = locals.liveBeforeEach(block);
  translation.block = block;
  translation.liveInHandlers = locals.liveInHandlers(block);
  translation.exit = undefined;
  translation.moveTo(block.pc, live[0]!);
  const loop = loopCodeOf(translation, block);
  translation.graph.budget.spend((loop?.hints.length ?? 0) + (loop?.poll?.pay.length ?? 0));

  block.instructions.forEach((instruction, index) => {
    translation.moveTo(instruction.pc, live[index]!);
    stack.beginInstruction();
    const written = stack.statements.length;
    TRANSLATORS[instruction.name]!(translation, instruction);
    translation.graph.budget.spend(stack.slots.length + stack.statements.length - written);
  });
  return loop;
}
