import { IOException } from '../../../vm/runtime/exceptions.ts';
import type { Node } from '../nodes/node.ts';

/** What one call of `Loader.load` may take, over all the files that it reads. */
const LOAD_LIMITS = {
  files: 256,
  objects: 1 << 16,
  references: 1 << 19,
  'bytes of memory': 1 << 27,
} as const;

export const MAX_FILE_NESTING = 16;
const MAX_NODE_NESTING = 256;
export const MAX_TRACKS_PER_OBJECT = 512;
export const MAX_BONES_PER_MESH = 1024;

export function checkLimit(amount: number, limit: number, what: string): void {
  if (amount > limit) throw new IOException(`It is over the limit of ${limit} ${what}`);
}

/** Keeps a small file from asking for endless time or memory. */
export class Budget {
  private readonly spent = new Map<string, number>();
  private readonly heights = new Map<Node, number>();

  spend(resource: keyof typeof LOAD_LIMITS, amount = 1): void {
    const total = (this.spent.get(resource) ?? 0) + amount;
    checkLimit(total, LOAD_LIMITS[resource], resource);
    this.spent.set(resource, total);
  }

  /** Notes how deep the branch of a finished node is. Its children were noted before it. */
  measure(node: Node): void {
    const below = node.children.reduce((most, child) => Math.max(most, this.heightOf(child)), 0);
    checkLimit(below + 1, MAX_NODE_NESTING, 'nested nodes');
    this.heights.set(node, below + 1);
  }

  private heightOf(node: Node): number {
    return this.heights.get(node) ?? 0;
  }
}
