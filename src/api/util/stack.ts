import { once } from '../../vm/runtime/replay.ts';
import { EmptyStackException } from './exceptions.ts';
import { Vector } from './vector.ts';

export class Stack extends Vector {
  push(item: unknown): unknown {
    this.addElement(item);
    return item;
  }

  pop(): unknown {
    // Only an app's own `removeElementAt` can block, and a stack is too hot to journal for nothing.
    const isOwn = this.removeElementAt === Vector.prototype.removeElementAt;
    const top = isOwn ? this.peek() : once(() => this.peek());
    this.removeElementAt(this.elementCount - 1);
    return top;
  }

  peek(): unknown {
    if (this.elementCount === 0) throw new EmptyStackException();
    return this.slots[this.elementCount - 1];
  }

  empty(): boolean {
    return this.elementCount === 0;
  }

  /** The distance from the top, which is 1, or -1 if the item is absent. */
  search(item: unknown): number {
    const index = this.lastIndexOf(item);
    return index < 0 ? -1 : this.elementCount - index;
  }
}
