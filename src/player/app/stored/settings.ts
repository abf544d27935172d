import { DEFAULT_CONTROLS, type Controls } from '../../input/controls.ts';
import type { Shelf } from './shelf.ts';

/** What a key of the keyboard can do besides pressing one of the phone's. */
export type Shortcut = 'rewind' | 'fastForward' | 'pause' | 'save' | 'load';

export interface Settings extends Controls {
  /** Empty to detect it. */
  readonly profile: string;
  /** A size such as `240x320`, or empty to detect it. */
  readonly screen: string;
  readonly keypad: 'on' | 'off' | 'auto';
  readonly scale: 'fit' | 'whole';
  readonly filter: 'sharp' | 'smooth' | 'upscaled';
  readonly renderScale: number;
  readonly tableLighting: boolean;
  /** The most frames in a second, or 0 for no limit. */
  readonly frameRate: number;
  /** From 0 to 1. */
  readonly volume: number;
  readonly muted: boolean;
  /** The address of a `midlet-gl relay`, or empty for none. */
  readonly relay: string;
  readonly resume: boolean;
  readonly rewind: boolean;
  /** By `KeyboardEvent.code`. */
  readonly shortcuts: Readonly<Record<string, Shortcut>>;
}

export const DEFAULT_SETTINGS: Settings = {
  ...DEFAULT_CONTROLS,
  profile: '',
  screen: '',
  keypad: 'on',
  scale: 'fit',
  filter: 'sharp',
  renderScale: 1,
  tableLighting: false,
  frameRate: 60,
  volume: 1,
  muted: false,
  relay: '',
  resume: true,
  rewind: true,
  shortcuts: {
    Backspace: 'rewind',
    KeyF: 'fastForward',
    KeyP: 'pause',
    F8: 'save',
    F9: 'load',
  },
};

/** In place of an app's id: what every app starts from. */
const ALL_APPS = '*';

/** Keeps only what the user has changed, so that the rest follows the defaults. */
export class SettingsStore {
  private readonly shelf: Shelf;
  /** Each change reads before it writes, so they go one at a time. */
  private lastChange: Promise<unknown> = Promise.resolve();

  constructor(shelf: Shelf) {
    this.shelf = shelf;
  }

  async of(id: string): Promise<Settings> {
    await this.lastChange;
    const [shared, own] = await Promise.all([this.changesOf(ALL_APPS), this.changesOf(id)]);
    return { ...DEFAULT_SETTINGS, ...shared, ...own };
  }

  change(id: string, changes: Partial<Settings>): Promise<void> {
    const change = this.lastChange.then(async () =>
      this.shelf.put({ [`settings/${id}`]: { ...(await this.changesOf(id)), ...changes } }),
    );
    // The caller hears of a failure, and later changes go ahead.
    this.lastChange = change.catch(() => undefined);
    return change;
  }

  changeForAllApps(changes: Partial<Settings>): Promise<void> {
    return this.change(ALL_APPS, changes);
  }

  remove(id: string): Promise<void> {
    return this.shelf.remove(`settings/${id}`);
  }

  private changesOf(id: string): Promise<Partial<Settings> | undefined> {
    return this.shelf.get(`settings/${id}`);
  }
}
