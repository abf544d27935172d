import { useEffect, useState } from 'preact/hooks';
import { isQuotaError, NewerFormatError } from '../../browser/storage/database.ts';
import { RefusalError } from '../../suite/suite.ts';
import type { Question } from './question-dialog.tsx';

/** How the parts of the panel get things done. */
export interface Tasks {
  /** Goes up whenever what is stored may have changed. */
  readonly generation: number;
  /** Shows the sentence that `work` gives, or the cause of its failure. */
  readonly run: (work: () => Promise<string>) => void;
  readonly ask: (question: Question) => void;
  readonly fail: (error: unknown) => void;
}

export function describeFailure(error: unknown): string {
  if (error instanceof RefusalError) return `${error.message} Nothing was changed.`;
  if (error instanceof NewerFormatError) return error.message;
  if (isQuotaError(error)) return 'The browser has no more room. Nothing was changed.';
  return `The browser’s storage cannot be used here (${String(error)}).`;
}

/** What `load` gives for `key`, read again whenever it may have changed. */
export function useStored<T>(
  tasks: Tasks,
  key: string,
  load: (key: string) => Promise<T>,
): T | undefined {
  const [loaded, setLoaded] = useState<{ key: string; value: T }>();
  useEffect(() => {
    let isWanted = true;
    load(key).then((value) => isWanted && setLoaded({ key, value }), tasks.fail);
    return () => (isWanted = false);
  }, [key, tasks.generation]);
  return loaded?.key === key ? loaded.value : undefined;
}
