import { ClassFormatError } from '../classfile/byte-reader.ts';

/**
 * Bytecode can be made so that sites times locals, or handlers times blocks, run into billions. A
 * step is about one character of output.
 */
const MAX_COMPILE_STEPS = 10_000_000;

/** What linking two blocks, or visiting one to find its live locals, counts for. */
export const GRAPH_STEPS = 40;

/** Counts the work of compiling one method. */
export class Budget {
  private left = MAX_COMPILE_STEPS;

  spend(steps: number): void {
    this.left -= steps;
    if (this.left < 0) throw new ClassFormatError('is too intricate to compile');
  }
}
