import type { AppFiles, AppSource } from '../../../browser/app.ts';
import { RefusalError } from '../../../suite/suite.ts';
import { findSample, FIRST_SAMPLE, SAMPLES } from '../samples.ts';
import { Watched } from '../watched.ts';
import type { Entries, Shelf } from './shelf.ts';

/** What is stored of an app, beside its files. */
export interface AppCard {
  readonly name: string;
  readonly vendor: string;
  readonly version: string;
  readonly fileName: string;
  /** A PNG. */
  readonly icon?: Uint8Array<ArrayBuffer>;
  /** The address that it came from, if any. */
  readonly url?: string;
}

export interface ListedApp extends AppCard {
  readonly id: string;
  readonly isSample: boolean;
  /** When it was last started, in milliseconds since 1970. */
  readonly played: number | undefined;
}

export interface NewApp {
  readonly id: string;
  readonly card: AppCard;
  readonly files: AppFiles;
}

/** Saves and permissions go by name and vendor, as on a phone, so such apps share them. */
export function areNamesakes(left: AppCard, right: AppCard): boolean {
  return left.name === right.name && left.vendor === right.vendor;
}

const SAMPLE_CARDS = SAMPLES.map(({ id, name }): [string, AppCard] => [
  id,
  { name, vendor: 'midlet-gl', version: '', fileName: '' },
]);

/** The samples, and the apps that the user has added. */
export class Library {
  /** Goes up with each change. */
  readonly revision = new Watched(0);
  private readonly shelf: Shelf;

  constructor(shelf: Shelf) {
    this.shelf = shelf;
  }

  async list(): Promise<ListedApp[]> {
    const [cards, played] = await Promise.all([
      this.shelf.list<AppCard>('app/'),
      this.shelf.list<number>('played/'),
    ]);
    return [...SAMPLE_CARDS, ...cards].map(([id, card]) => ({
      ...card,
      id,
      isSample: findSample(id) !== undefined,
      played: played.get(id),
    }));
  }

  async cardOf(id: string): Promise<AppCard | undefined> {
    return new Map(SAMPLE_CARDS).get(id) ?? this.shelf.get<AppCard>(`app/${id}`);
  }

  async sourceOf(id: string): Promise<AppSource> {
    const source = await (findSample(id)?.load() ?? this.shelf.get<AppFiles>(`files/${id}`));
    if (source === undefined) throw new RefusalError('That app is not in this browser’s library.');
    return source;
  }

  async lastPlayed(): Promise<string> {
    const played = [...(await this.shelf.list<number>('played/'))];
    const [latest] = played.sort(([, left], [, right]) => right - left);
    return latest !== undefined && (await this.cardOf(latest[0])) ? latest[0] : FIRST_SAMPLE;
  }

  add(app: NewApp): Promise<void> {
    return this.shelf.put(entriesOf(app));
  }

  /** For an app that the browser has no room for. */
  addForVisit(app: NewApp): void {
    this.shelf.putForVisit(entriesOf(app));
  }

  async notePlayed(id: string): Promise<void> {
    await this.shelf.put({ [`played/${id}`]: Date.now() });
    this.announce();
  }

  /** Its settings and states stay, and are found again if the same jar comes back. */
  async remove(id: string): Promise<void> {
    await this.shelf.remove(`app/${id}`, `files/${id}`, `played/${id}`);
    this.announce();
  }

  announce(): void {
    this.revision.value += 1;
  }
}

function entriesOf({ id, card, files }: NewApp): Entries {
  return { [`app/${id}`]: card, [`files/${id}`]: files };
}
