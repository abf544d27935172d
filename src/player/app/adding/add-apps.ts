import { download, fileNameOf, resolveUrl } from '../../../browser/download.ts';
import { fetchAppFiles } from '../../../browser/jar-app.ts';
import { isQuotaError } from '../../../browser/storage/database.ts';
import { askForPersistence } from '../../../browser/storage/quota.ts';
import { baseNameOf } from '../../../suite/paths.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { causeOf, type Notices } from '../notices.ts';
import { areNamesakes, type Library, type ListedApp, type NewApp } from '../stored/library.ts';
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
  readonly notices: Notices;
  readonly signal: AbortSignal;
  readonly onProgress: (addition: Addition) => void;
}

/** Adds every app among `files`, which came from `url` if there is one. A refusal stops no other. */
export async function addFiles(
  files: readonly GivenFile[],
  options: AddOptions,
  url?: string,
): Promise<Addition> {
  const { library, notices, signal, onProgress } = options;
  const tally = { total: 0, done: 0, known: 0, ids: [] as string[], refusals: [] as Refusal[] };
  const refuse: Refuse = ({ path }, error) => tally.refusals.push({ path, cause: causeOf(error) });

  const candidates = await findCandidates(files, refuse);
  const before = url === undefined ? [] : await library.list();
  tally.total = candidates.length;
  for (const candidate of candidates) {
    if (signal.aborted) break;
    let app: NewApp | undefined;
    try {
      app = await readCandidate(candidate, refuse, tally.total === 1 ? url : undefined);
      if (await library.cardOf(app.id)) {
        tally.known += 1;
        // The user may bring a descriptor later, but a link changes nothing that is here.
        if (app.files.jad !== undefined && url === undefined) await library.add(app);
      } else {
        await checkNamesakes(app, before, notices);
        await library.add(app);
      }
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

/** Anyone can send a link, and a jar can call itself anything. */
async function checkNamesakes(
  { card }: NewApp,
  apps: readonly ListedApp[],
  notices: Notices,
): Promise<void> {
  if (!apps.some((other) => areNamesakes(card, other))) return;
  const answer = await notices.ask({
    title: `Add another ${card.name}?`,
    text: 'The link leads to a different jar of this name. It would share the saves and permissions of the one that you have.',
    answers: ['Leave it out', 'Add it'],
  });
  if (answer === 0) throw new RefusalError(`${card.fileName} was left out.`);
}

async function readCandidate(
  { jar, jad }: Candidate,
  refuse: Refuse,
  url: string | undefined,
): Promise<NewApp> {
  const files = { jar: await jar.read(), fileName: baseNameOf(jar.path) };
  if (jad === undefined) return describeApp(files, url);
  try {
    return await describeApp({ ...files, jad: await jad.read() }, url);
  } catch (error) {
    // If the jar is good alone, the descriptor was at fault.
    const app = await describeApp(files, url);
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
