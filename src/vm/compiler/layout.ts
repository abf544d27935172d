// Stage 3: blocks to nested loops, in an order where every other jump goes forwards.
import { isBrief } from './brief-loops.ts';
import { type Block, isCall } from './flow-graph.ts';

/** A block, or a loop whose first item is its header. */
export type Item = Block | readonly Item[];

/** Deeper than any real method, and shallow enough for a JavaScript parser. */
const MAX_LOOP_DEPTH = 48;

class TooDeepError extends Error {}

export function isLoop(item: Item): item is readonly Item[] {
  return Array.isArray(item);
}

/** How a loop polls for pre-emption, the dearest first. All but the first have no call in them. */
export type LoopKind = 'calling' | 'pure' | 'innermost' | 'brief';

export interface Layout {
  /** Absent if the loops nest too deeply. */
  readonly items: readonly Item[] | undefined;
  /** Every cycle goes through one of these blocks. */
  readonly headers: ReadonlyMap<Block, LoopKind>;
  /** The headers of the loops that neither hold another nor lie in one. */
  readonly loneLoops: ReadonlySet<Item>;
}

/** Lays out what the roots reach, of all the method's `blocks`. */
export function layOut(roots: readonly Block[], blocks: readonly Block[]): Layout {
  const headers = new Map<Block, LoopKind>();
  try {
    const items = layOutRegion(roots, () => true, 0);
    for (const item of items) findHeaders(item, headers);
    const lone = items.filter(isLoop).filter((loop) => !loop.some(isLoop));
    return { items, headers, loneLoops: new Set(lone.map((loop) => loop[0]!)) };
  } catch (error) {
    if (!(error instanceof TooDeepError)) throw error;
    const backwardTargets = blocks.flatMap(({ pc, successors }) =>
      successors.filter((next) => next.pc <= pc),
    );
    for (const target of backwardTargets) headers.set(target, 'calling');
    return { items: undefined, headers, loneLoops: new Set() };
  }
}

/** Returns whether the item has a call in it, or an object that needs one. */
function findHeaders(item: Item, headers: Map<Block, LoopKind>): boolean {
  if (!isLoop(item)) return item.instructions.some((each) => isCall(each) || each.name === 'new');
  const hasCall = item.map((inner) => findHeaders(inner, headers)).includes(true);
  headers.set(item[0] as Block, hasCall ? 'calling' : kindWithoutCalls(item));
  return hasCall;
}

function kindWithoutCalls(loop: readonly Item[]): LoopKind {
  if (loop.some(isLoop)) return 'pure';
  const blocks = loop as readonly Block[];
  const inside = new Set(blocks);
  const entrances = blocks
    .flatMap((block) => block.predecessors)
    .filter((block) => !inside.has(block));
  return entrances.length > 0 && isBrief(blocks, entrances) ? 'brief' : 'innermost';
}

function layOutRegion(
  roots: readonly Block[],
  follows: (target: Block) => boolean,
  depth: number,
): Item[] {
  if (depth > MAX_LOOP_DEPTH) throw new TooDeepError();

  return findComponents(roots, follows).map((component) => {
    const header = component[0]!;
    const jumpsToItself = follows(header) && header.successors.includes(header);
    if (component.length === 1 && !jumpsToItself) return header;

    // Without the jumps back to its header, a loop's body falls apart into its inner loops.
    const body = new Set(component.slice(1));
    return layOutRegion([header], (target) => body.has(target), depth + 1);
  });
}

interface Visit {
  readonly block: Block;
  readonly unvisited: Block[];
  /** Its place on the stack of open blocks, and the lowest place that it reaches. */
  readonly place: number;
  lowest: number;
}

/**
 * Tarjan's strongly connected components, in topological order, each with the block by which it
 * was entered first. Iterative, since a method can have more blocks than the stack has room for.
 */
function findComponents(roots: readonly Block[], follows: (target: Block) => boolean): Block[][] {
  const components: Block[][] = [];
  const places = new Map<Block, number>();
  const open: Block[] = [];
  const path: Visit[] = [];

  const enter = (block: Block): void => {
    const place = open.push(block) - 1;
    places.set(block, place);
    // Taking the furthest target first leaves the result close to bytecode order.
    const unvisited = block.successors.filter(follows).sort((a, b) => a.pc - b.pc);
    path.push({ block, unvisited, place, lowest: place });
  };

  const leave = ({ place, lowest }: Visit): void => {
    path.pop();
    const parent = path.at(-1);
    if (parent !== undefined) parent.lowest = Math.min(parent.lowest, lowest);
    if (lowest < place) return;

    const component = open.splice(place);
    for (const block of component) places.set(block, Infinity);
    components.push(component);
  };

  for (const root of roots) {
    if (!places.has(root)) enter(root);
    for (let visit = path.at(-1); visit !== undefined; visit = path.at(-1)) {
      const next = visit.unvisited.pop();
      if (next === undefined) leave(visit);
      else if (places.has(next)) visit.lowest = Math.min(visit.lowest, places.get(next)!);
      else enter(next);
    }
  }
  return components.reverse();
}
