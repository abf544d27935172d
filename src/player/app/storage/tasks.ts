import { useEffect, useState } from 'preact/hooks';
import { causeOf, type Notices } from '../notices.ts';
import { useLoaded } from '../ui/hooks.ts';

/** Quicker work is over before anyone could read that it has begun. */
const SLOW_WORK_MS = 300;

/** How the parts of the panel get things done. */
export interface Tasks {
  readonly notices: Notices;
  /** Goes up whenever what is stored may have changed. */
  readonly revision: number;
  /** Shows the sentence that `work` gives, or the cause of its failure. */
  run(work: () => Promise<string>): void;
}

export function useTasks(notices: Notices): Tasks {
  const [revision, setRevision] = useState(0);
  const refresh = (): void => setRevision((last) => last + 1);

  useEffect(() => {
    // Another tab may have saved meanwhile.
    addEventListener('focus', refresh);
    return () => removeEventListener('focus', refresh);
  }, []);

  const run = async (work: () => Promise<string>): Promise<void> => {
    const timer = setTimeout(() => notices.tell('Working…'), SLOW_WORK_MS);
    try {
      notices.tell(await work());
    } catch (error) {
      notices.warn(`${causeOf(error)} Nothing was changed.`);
    }
    clearTimeout(timer);
    refresh();
  };
  return { notices, revision, run: (work) => void run(work) };
}

/** What `load` gives, read again whenever it may have changed. */
export function useStored<T>({ notices, revision }: Tasks, load: () => Promise<T>): T | undefined {
  return useLoaded(notices, load, [revision]);
}
