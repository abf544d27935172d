/**
 * Stage 5: a layout to JavaScript statements.
 *
 * A jump back is a `continue`, and a jump forwards a `break` out of a labelled block. To enter the
 * middle of a loop, as irreducible code and resumed frames do, the variable `skip` is set to the
 * target's position, and whatever lies before such a target is guarded by a test of `skip`.
 */
import type { Block } from './flow-graph.ts';
import { isLoop, type Item, type Layout } from './layout.ts';

/** How a block ends: the first case that holds, or else `otherwise`. */
export interface Exit {
  readonly condition?: { readonly test: string; readonly target: Block };
  readonly choice?: { readonly value: string; readonly keys: ReadonlyMap<Block, number[]> };
  /** Absent when the block's code returns. */
  readonly otherwise?: Block;
}

export interface Poll {
  readonly isDue: string;
  readonly pay: string;
  /**
   * Whether to pay in a second loop around this one. A loop that the engine takes over in mid-run
   * then starts afresh, with its hints.
   */
  readonly isOutside: boolean;
}

export interface LoopCode {
  /** Statements for before the loop, which change no value but tell the engine of its type. */
  readonly hints: string;
  readonly poll?: Poll;
}

export interface BlockCode {
  /** For the header of a loop. */
  readonly loop: LoopCode | undefined;
  readonly statements: string;
  readonly exit: Exit;
}

export interface Body {
  readonly text: string;
  /** The value of `skip` that starts the body at each block. */
  readonly positions: ReadonlyMap<Block, number>;
}

/** A JavaScript parser recurses into labelled blocks, so past this a `switch` loop takes over. */
const MAX_LABEL_DEPTH = 300;

/** A resumed loop of at most this many blocks finishes its turn in a copy, and then has no guards. */
const MAX_COPIED_BLOCKS = 48;

/** The ways in that a piece of code has guards for. */
type Entrances = 'jumps' | 'all';

interface Node {
  readonly parent: Node | undefined;
  readonly index: number;
  readonly depth: number;
  readonly block: Block | undefined;
  children: Node[];
  /** The positions of its first and last blocks. */
  readonly first: number;
  last: number;
  /** The first of its siblings that breaks to it. */
  firstSource: number | undefined;
  /** The highest position inside it that `skip` can lead to: by a jump, and by a jump or a resume. */
  readonly lastEntry: Record<Entrances, number>;
  /** For a block, whether `skip` can lead to it, so that it has to clear it. */
  readonly isEntry: Record<Entrances, boolean>;
}

/** `entries` are the blocks at which the body may be started, beside its first. */
export function emitBody(
  code: ReadonlyMap<Block, BlockCode>,
  { items }: Layout,
  entries: readonly Block[],
): Body {
  return (items && new StructuredBody(code, items, entries).emit()) ?? emitSwitchLoop(code);
}

class StructuredBody {
  private readonly code: ReadonlyMap<Block, BlockCode>;
  private readonly nodes = new Map<Block, Node>();
  private readonly root: Node;
  private isTooDeep = false;

  constructor(code: ReadonlyMap<Block, BlockCode>, layout: Item, entries: readonly Block[]) {
    this.code = code;
    this.root = this.plant(layout, undefined, 0);
    for (const block of entries) this.markEntry(this.nodes.get(block)!, undefined, 'all');
    for (const [block, source] of this.nodes) {
      for (const target of block.successors) this.markJump(source, this.nodes.get(target)!);
    }
  }

  emit(): Body | undefined {
    const text = this.emitChildren(this.root, 0, 'all');
    if (this.isTooDeep) return undefined;
    return {
      text,
      positions: new Map([...this.nodes].map(([block, node]) => [block, node.first])),
    };
  }

  private plant(item: Item, parent: Node | undefined, index: number): Node {
    const first = this.nodes.size;
    const node: Node = {
      parent,
      index,
      depth: parent === undefined ? 0 : parent.depth + 1,
      block: isLoop(item) ? undefined : item,
      children: [],
      first,
      last: first,
      firstSource: undefined,
      lastEntry: { jumps: first, all: first },
      isEntry: { jumps: false, all: false },
    };
    if (isLoop(item)) node.children = item.map((child, place) => this.plant(child, node, place));
    else this.nodes.set(item, node);
    node.last = this.nodes.size - 1;
    return node;
  }

  /** Notes an entry at `target` in each of its ancestors below `outside`. */
  private markEntry(target: Node, outside: Node | undefined, by: Entrances): void {
    for (let node = target.parent; node && node !== outside; node = node.parent) {
      node.lastEntry[by] = Math.max(node.lastEntry[by], target.first);
      target.isEntry[by] ||= target.first > node.first;
    }
  }

  private markJump(source: Node, target: Node): void {
    const [from, to] = siblingAncestors(source, target);
    if (to.index <= from.index) return;
    this.markEntry(target, to.parent, 'jumps');
    this.markEntry(target, to.parent, 'all');
    const canFallThrough = from === source && to.index === from.index + 1;
    if (!canFallThrough || this.code.get(source.block!)!.exit.choice !== undefined) {
      to.firstSource = Math.min(to.firstSource ?? from.index, from.index);
    }
  }

  private emitChildren(parent: Node, outerDepth: number, by: Entrances): string {
    const openings = labelOpenings(parent.children);
    let depth = outerDepth;
    let text = '';
    for (const node of parent.children) {
      if (node.firstSource !== undefined) {
        text += '}\n';
        depth -= 1;
      }
      for (const target of openings.get(node.index)?.toReversed() ?? []) {
        text += `B${target.first}: {\n`;
        depth += 1;
      }
      if (depth > MAX_LABEL_DEPTH) this.isTooDeep = true;

      const inner = node.block ? this.emitBlock(node, by) : this.emitLoop(node, depth + 1, by);
      text += node.last < parent.lastEntry[by] ? `if (skip <= ${node.last}) {\n${inner}}\n` : inner;
    }
    return text;
  }

  private emitBlock(node: Node, by: Entrances): string {
    const { statements, exit } = this.code.get(node.block!)!;
    const mayFallThrough = exit.choice === undefined;
    const jumps = emitExit(exit, (target) => this.emitJump(node, target, mayFallThrough));
    const poll = this.emitPollAt(node, by);
    return `${node.isEntry[by] ? 'skip = 0;\n' : ''}${poll}${statements}${jumps}`;
  }

  private emitLoop(loop: Node, depth: number, by: Entrances): string {
    const label = loopLabel(loop);
    const isSmall = loop.last - loop.first < MAX_COPIED_BLOCKS;
    if (by === 'jumps' || !isSmall || loop.lastEntry.jumps > loop.first) {
      return this.emitWholeLoop(loop, depth, by);
    }

    const isResumedInside = loop.lastEntry.all > loop.first;
    // In `do … while (false)`, a `continue` goes on to what follows.
    const restOfTurn = isResumedInside
      ? `if (skip > ${loop.first}) ${label}: do {\n${this.emitChildren(loop, depth, 'all')}} while (false);\n`
      : '';
    return `${restOfTurn}skip = 0;\n${this.emitLoop(loop, depth, 'jumps')}`;
  }

  private emitWholeLoop(loop: Node, depth: number, by: Entrances): string {
    const header = loop.children[0]!;
    const { hints } = this.code.get(header.block!)!.loop!;
    const text = `${hints}\n${loopLabel(loop)}: for (;;) {\n${this.emitChildren(loop, depth, by)}}\n`;
    const poll = this.outsidePollOf(header, by);
    return poll === undefined ? text : `for (;;) {\n${text}${poll.pay}\n}\n`;
  }

  private emitPollAt(node: Node, by: Entrances): string {
    const outside = this.outsidePollOf(node, by);
    if (outside === undefined) return emitPoll(this.code.get(node.block!)!);
    return `if (${outside.isDue}) break ${loopLabel(node.parent!)};\n`;
  }

  /** A loop that can be entered in the middle has its poll inside, behind the guard of its header. */
  private outsidePollOf(header: Node, by: Entrances): Poll | undefined {
    const poll = this.code.get(header.block!)!.loop?.poll;
    return poll?.isOutside && header.parent!.lastEntry[by] === header.first ? poll : undefined;
  }

  private emitJump(source: Node, block: Block, mayFallThrough: boolean): string {
    const target = this.nodes.get(block)!;
    const [from, to] = siblingAncestors(source, target);
    if (to.index <= from.index) {
      return `continue ${loopLabel(to.parent!)};`;
    }

    const entry = target.first > to.first ? `skip = ${target.first}; ` : '';
    const fallsThrough = mayFallThrough && from === source && to.index === from.index + 1;
    return fallsThrough ? entry : `${entry}break B${to.first};`;
  }
}

function emitPoll({ loop }: BlockCode): string {
  return loop?.poll === undefined ? '' : `if (${loop.poll.isDue}) { ${loop.poll.pay} }\n`;
}

function loopLabel(loop: Node): string {
  return `L${loop.first}`;
}

/** The ancestors of two blocks that have one parent. */
function siblingAncestors(source: Node, target: Node): [Node, Node] {
  let from = source;
  let to = target;
  while (from.parent !== to.parent) {
    if (from.depth >= to.depth) from = from.parent!;
    else to = to.parent!;
  }
  return [from, to];
}

/** Where the labelled block that ends before each target opens, widened so that they all nest. */
function labelOpenings(siblings: readonly Node[]): Map<number, Node[]> {
  const openings = new Map<number, Node[]>();
  const outermost: { start: number; end: number }[] = [];
  for (const target of siblings) {
    let start = target.firstSource;
    if (start === undefined) continue;
    while ((outermost.at(-1)?.end ?? 0) > start) start = Math.min(start, outermost.pop()!.start);
    outermost.push({ start, end: target.index });

    if (!openings.has(start)) openings.set(start, []);
    openings.get(start)!.push(target);
  }
  return openings;
}

function emitExit(
  { condition, choice, otherwise }: Exit,
  jumpTo: (target: Block) => string,
): string {
  if (otherwise === undefined) return '';
  const last = jumpTo(otherwise);

  if (choice !== undefined) {
    const cases = [...choice.keys].map(([target, keys]) => {
      return `${keys.map((key) => `case ${key}:`).join(' ')} ${jumpTo(target)}\n`;
    });
    return `switch (${choice.value}) {\n${cases.join('')}default: ${last}\n}\n`;
  }
  if (condition === undefined || condition.target === otherwise) return `${last}\n`;

  const taken = jumpTo(condition.target);
  if (taken === '') return `if (!(${condition.test})) { ${last} }\n`;
  return `if (${condition.test}) { ${taken} }${last === '' ? '' : ` else { ${last} }`}\n`;
}

function emitSwitchLoop(code: ReadonlyMap<Block, BlockCode>): Body {
  const blocks = [...code.keys()].sort((a, b) => a.pc - b.pc);
  const positions = new Map(blocks.map((block, position) => [block, position]));

  const cases = blocks.map((block, position) => {
    const { statements, exit } = code.get(block)!;
    const jumpTo = (target: Block): string => {
      const fallsThrough = exit.choice === undefined && positions.get(target) === position + 1;
      return fallsThrough ? '' : `skip = ${positions.get(target)}; continue;`;
    };
    return `case ${position}:\n${emitPoll(code.get(block)!)}${statements}${emitExit(exit, jumpTo)}`;
  });
  return { text: `for (;;) switch (skip) {\n${cases.join('')}}\n`, positions };
}
