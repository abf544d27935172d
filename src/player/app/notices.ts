import { isQuotaError } from '../../browser/storage/database.ts';
import { RefusalError } from '../../suite/suite.ts';
import { Watched } from './watched.ts';

export interface Notice {
  readonly text: string;
  /** A failure stays until it is dismissed. */
  readonly isFailure?: boolean;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export interface Question {
  readonly title: string;
  readonly text: string;
  /** The label of each answer. The first loses nothing, and is what Escape gives. */
  readonly answers: readonly string[];
}

export function causeOf(error: unknown): string {
  if (error instanceof RefusalError) return error.message;
  if (isQuotaError(error)) return 'The browser has no more room.';
  return `Something went wrong: ${String(error)}`;
}

/** What the page tells the user, and asks. */
export class Notices {
  readonly notice = new Watched<Notice | undefined>(undefined);
  readonly question = new Watched<(Question & { answer(index: number): void }) | undefined>(
    undefined,
  );

  tell(text: string, action?: Notice['action']): void {
    this.notice.value = { text, action };
  }

  warn(text: string): void {
    this.notice.value = { text, isFailure: true };
  }

  readonly fail = (error: unknown): void => this.warn(causeOf(error));

  /** Lets work go on unattended, and shows why if it fails. */
  attempt(work: Promise<unknown>): void {
    work.catch(this.fail);
  }

  /** Resolves with the index of the answer. */
  ask(question: Question): Promise<number> {
    this.question.value?.answer(0);
    return new Promise((resolve) => {
      const answer = (index: number): void => {
        this.question.value = undefined;
        resolve(index);
      };
      this.question.value = { ...question, answer };
    });
  }
}
