import { println } from 'midlet-gl';
import { RecordStoreException, RmsFacade } from 'midlet-gl/rms';
import { RuleError } from '../rules/game.ts';
import { type Match, newMatch } from '../rules/match.ts';
import { formatMatch, parseMatch } from '../rules/notation.ts';
import { type Mode, MODES } from './session.ts';
import { OPTIONS, SETTING_NAMES, type Settings } from './settings.ts';

/** Another number would erase every save, so this leaves room for keys to come. */
const MAX_KEYS = 32;
/** Every value is text. A key keeps its meaning for ever. */
const KEYS = {
  mode: 1,
  computer: 2,
  phone: 3,
  tabs: 4,
  level: 10,
  hints: 11,
  sound: 12,
  speed: 13,
  finish: 14,
} as const;

/** What outlasts a reload: the settings, and a match for each way to play. */
export class Saves {
  private readonly isOpen = RmsFacade.init(MAX_KEYS);

  loadSettings(): Settings {
    const entries = SETTING_NAMES.map((name) => [name, this.readOneOf(name, OPTIONS[name].values)]);
    return Object.fromEntries(entries) as Settings;
  }

  saveSettings(settings: Settings): void {
    for (const name of SETTING_NAMES) this.write(name, settings[name]);
  }

  loadMode(): Mode {
    return this.readOneOf('mode', MODES);
  }

  loadMatch(mode: Mode): Match {
    const text = this.read(mode);
    try {
      return text === null ? newMatch() : parseMatch(text);
    } catch (error) {
      if (!(error instanceof RuleError)) throw error;
      println(`The saved match is damaged. ${error.message}`);
      return newMatch();
    }
  }

  /** The mode that is saved last is the one to go on with. */
  saveMatch(mode: Mode, match: Match): void {
    if (this.read('mode') !== mode) this.write('mode', mode);
    this.write(mode, formatMatch(match));
  }

  close(): void {
    RmsFacade.shutdown();
  }

  private readOneOf<T extends string>(key: keyof typeof KEYS, values: readonly T[]): T {
    const text = this.read(key);
    return values.find((value) => value === text) ?? values[0]!;
  }

  private read(key: keyof typeof KEYS): string | null {
    return this.isOpen ? RmsFacade.getString(KEYS[key]) : null;
  }

  /** A full phone is no reason to stop the game. */
  private write(key: keyof typeof KEYS, text: string): void {
    try {
      if (this.isOpen) RmsFacade.setString(KEYS[key], text);
    } catch (error) {
      if (!(error instanceof RecordStoreException)) throw error;
      println(`The game was not saved. ${error.message}`);
    }
  }
}
