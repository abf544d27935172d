/**
 * Compiles a method to JavaScript, in one of two forms.
 *
 * The direct form starts at the top and has no exception handlers. Wherever it cannot go on, it
 * hands its live values to its `MethodExits` and returns. The resumable form takes such a frame and
 * starts in the middle: after a call, in a loop or at a handler. It is compiled only when needed.
 */
import { ClassFormatError } from '../classfile/byte-reader.ts';
import type { ClassLoader } from '../runtime/class-loader.ts';
import { generateFunction } from '../runtime/generate.ts';
import type { CompiledCode, JavaMethod, ResumableCode } from '../runtime/java-class.ts';
import { MethodExits } from '../runtime/method-exits.ts';
import { registers } from '../runtime/registers.ts';
import { type Body, emitBody } from './control-flow.ts';
import { type Block, buildFlowGraph, type FlowGraph, isCall } from './flow-graph.ts';
import type { Layout } from './layout.ts';
import type { Kind } from './locals.ts';
import { zeroOf } from './operand-stack.ts';
import { pollOnEntry } from './polls.ts';
import { translateBlocks } from './translate.ts';
import { Translation } from './translation.ts';

/** A frame adds one to the depth of the stack, and one more for every so many variables. */
const VARIABLES_PER_DEPTH = 16;

export interface DirectCode {
  readonly run: CompiledCode;
  /** False if a call of it always runs to its end, with no other thread in between. */
  readonly canSuspend: boolean;
}

export function compileDirect(method: JavaMethod, loader: ClassLoader): DirectCode {
  const graph = buildFlowGraph(method.bytecode!);
  const translation = new Translation(method, loader, graph);
  const parameters = translation.locals.parameters(method.argumentTypes).map(({ name }) => name);
  const body = emitBody(translateBlocks(translation), translation.layout, []);
  const poll = translation.makesCalls ? pollOnEntry(translation) : '';

  const variables = body.text.includes('skip') ? ['skip = 0'] : [];
  for (const { name, kind } of translation.locals.all) {
    if (!parameters.includes(name)) variables.push(`${name} = ${zeroOf(kind ?? 'a').text}`);
  }
  for (const [name, { kind }] of translation.stack.carriers) {
    variables.push(`${name} = ${zeroOf(kind).text}`);
  }
  const run = assemble(translation, parameters, variables, poll + body.text) as CompiledCode;
  return { run, canSuspend: translation.canSuspend };
}

/** `extraPoints` are positions to resume at beyond the usual ones. */
export function compileResumable(
  method: JavaMethod,
  loader: ClassLoader,
  extraPoints: ReadonlySet<number>,
): ResumableCode {
  const code = method.bytecode!;
  const graph = buildFlowGraph(code, extraPoints);
  const handlers = code.handlers.map(({ target }) => graph.blockAt(target));
  const translation = new Translation(method, loader, graph, handlers);
  const blocks = translateBlocks(translation);

  const candidates = [
    graph.blockAt(0),
    ...handlers,
    ...pollingBlocks(translation.layout),
    ...blocksAfterCalls(graph),
    ...[...extraPoints].map(graph.blockAt),
  ];
  const entries = candidates.filter((block) => blocks.has(block));
  const body = emitBody(blocks, translation.layout, entries);

  const restore = (kind: Kind | undefined, saved: string): string => {
    if (kind === 'i') return `${translation.helper('savedNumber')}(${saved}) | 0`;
    return kind === 'f' ? `${translation.helper('savedNumber')}(${saved})` : `${saved} ?? null`;
  };
  const variables = [
    ...translation.locals.all.map(
      ({ name, kind, slot }) => `${name} = ${restore(kind, `L[${slot}]`)}`,
    ),
    ...[...translation.stack.carriers].map(
      ([name, { kind, depth }]) => `${name} = ${restore(kind, `S[${depth}]`)}`,
    ),
  ];
  const run = assemble(translation, ['skip', 'L', 'S'], variables, body.text);
  return { run: run as ResumableCode['run'], positions: positionsOf(entries, body), extraPoints };
}

function pollingBlocks({ headers }: Layout): Block[] {
  return [...headers.keys()].filter((header) => headers.get(header) !== 'brief');
}

function blocksAfterCalls({ blocks }: FlowGraph): Block[] {
  return blocks.filter((block, index) => {
    const previous = blocks[index - 1]?.instructions.at(-1);
    return previous !== undefined && isCall(previous);
  });
}

function positionsOf(entries: readonly Block[], body: Body): Map<number, number> {
  return new Map(entries.map((block) => [block.pc, body.positions.get(block)!]));
}

function assemble(
  translation: Translation,
  parameters: readonly string[],
  variables: string[],
  body: string,
): unknown {
  const { method, sites, stack, constants, isResumable } = translation;
  if (translation.countsLoopTurns) variables.push('n = 0');
  for (let index = 0; index < stack.temporaryCount; index++) variables.push(`t${index}`);
  const weight = 1 + Math.floor(variables.length / VARIABLES_PER_DEPTH);

  const scope: Record<string, unknown> = {
    T: registers,
    X: new MethodExits(method, sites, isResumable).leave,
  };
  for (const [value, name] of constants) scope[name] = value;

  const deepen = translation.makesCalls ? `d = d + ${weight} | 0;\n` : '';
  const declarations = variables.length > 0 ? `let ${variables.join(', ')};\n` : '';
  const source = `${declarations}${deepen}${body}`;
  try {
    return generateFunction(['d', ...parameters], source, scope, method.toString());
  } catch (error) {
    if (error instanceof EvalError) throw error;
    throw new ClassFormatError(`is more than this browser can compile (${String(error)})`);
  }
}
