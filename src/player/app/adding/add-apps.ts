import { download, fileNameOf, resolveUrl } from '../../../browser/download.ts';
import { fetchAppFiles } from '../../../browser/jar-app.ts';
import { isQuotaError } from '../../../browser/storage/database.ts';
import { askForPersistence } from '../../../browser/storage/quota.ts';
import { baseNameOf } from '../../../suite/paths.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { causeOf } from '../notices.ts';
import type { Library, NewApp } from '../stored/library.ts';
import { findCandidates, type Candidate, type Refuse } from './candidates.ts';
import { describeApp } from './describe-app.ts';
import type { GivenFile } from './dropped-files.ts';

export interface Refusal {
  readonly path: string;
  readonly cause: string;
}

/** How far adding has come. */
export interface Addition {
  readonly total: number;
  readonly done: number;
  /** The apps that are in the library now, whether or not they were before. */
  readonly ids: readonly string[];
  readonly known: number;
  readonly refusals: readonly Refusal[];
  readonly isOver: boolean;
}

export interface AddOptions {
  readonly library: Library;
  readonly signal: AbortSignal;
  readonly onProgress: (addition: Addition) => void;
}

/** Adds every app among `files`. One that is refused never stops the others. */
export async function addFiles(
  files: readonly GivenFile[],
  options: AddOptions,
  url?: string,
): Promise<Addition> {
  const { library, signal, onProgress } = options;
  const tally = { total: 0, done: 0, known: 0, ids: [] as string[], refusals: [] as Refusal[] };
  const refuse: Refuse = ({ path }, error) => tally.refusals.push({ path, cause: causeOf(error) });

  const candidates = await findCandidates(files, refuse);
  tally.total = candidates.length;
  for (const candidate of candidates) {
    if (signal.aborted) break;
    let app: NewApp | undefined;
    try {
      app = await readCandidate(candidate, refuse, tally.total === 1 ? url : undefined);
      if (!(await library.add(app))) tally.known += 1;
      tally.ids.push(app.id);
    } catch (error) {
      refuse(candidate.jar, error);
      if (app !== undefined && tally.total === 1 && isQuotaError(error)) {
        library.addForVisit(app);
        tally.ids.push(app.id);
      }
    }
    tally.done += 1;
    onProgress({ ...tally, isOver: false });
  }
  if (tally.total > 1) askForPersistence();
  library.announce();
  return { ...tally, isOver: true };
}

async function readCandidate(
  { jar, jad }: Candidate,
  refuse: Refuse,
  url: string | undefined,
): Promise<NewApp> {
  const files = { jar: await jar.read(), fileName: baseNameOf(jar.path) };
  if (jad === undefined) return describeApp(files, url);
  try {
    return describeApp({ ...files, jad: await jad.read() }, url);
  } catch (error) {
    // If the jar is good alone, the descriptor was at fault.
    const app = describeApp(files, url);
    refuse(jad, error);
    return app;
  }
}

/** Adds what is at `address`. It is only ever read as a jar, so a link cannot run a script. */
export async function addLink(address: string, options: AddOptions): Promise<Addition> {
  const url = resolveUrl(address.trim());
  if (url.protocol !== 'https:' && url.protocol !== 'http:') {
    throw new RefusalError('A link to an app must start with https:// or http://.');
  }
  const { jar, jad, fileName } = await fetchAppFiles(url, await download(url));
  const files = [{ path: fileName || 'app.jar', read: async () => jar! }];
  if (jad !== undefined) files.push({ path: fileNameOf(url), read: async () => jad });
  return addFiles(files, options, url.href);
}
