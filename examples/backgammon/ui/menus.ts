import type { Mode } from '../play/session.ts';
import { OPTIONS, SETTING_NAMES, type SettingName, type Settings } from '../play/settings.ts';
import type { MenuContent, MenuItem } from './menu.ts';

/** What the menus can ask of the app. */
export interface MenuActions {
  readonly settings: Settings;
  showMenu(content: MenuContent): void;
  showHelp(): void;
  play(mode: Mode): void;
  resume(): void;
  restart(keepsScore: boolean): void;
  changeSetting(name: SettingName): void;
  /** Leaves the game, which is saved, for the main menu. */
  leave(): void;
  exit(): void;
}

export function mainMenu(app: MenuActions): MenuContent {
  return {
    title: 'Backgammon',
    items: [
      { label: 'Play the computer', select: () => app.play('computer') },
      { label: 'Two players', select: () => app.play('phone') },
      { label: 'Two tabs', select: () => app.play('tabs') },
      ...commonItems(app, () => app.showMenu(mainMenu(app))),
      { label: 'Exit', select: () => app.exit() },
    ],
  };
}

export function gameMenu(app: MenuActions, mode: Mode): MenuContent {
  const reopen = (): void => app.showMenu(gameMenu(app, mode));
  const newGame = { label: 'New game', select: () => app.showMenu(restartMenu(app, reopen)) };
  return {
    title: 'Backgammon',
    items: [
      { label: 'Continue', select: () => app.resume() },
      // A match in two tabs is not one player's to throw away.
      ...(mode === 'tabs' ? [] : [newGame]),
      ...commonItems(app, reopen),
      { label: 'Main menu', select: () => app.leave() },
    ],
    back: () => app.resume(),
  };
}

/** A message, with one way out: to the main menu. */
export function notice(app: MenuActions, note: string, label: string): MenuContent {
  const leave = (): void => app.leave();
  return { title: 'Two tabs', note, items: [{ label, select: leave }], back: leave };
}

function commonItems(app: MenuActions, back: () => void): MenuItem[] {
  return [
    { label: 'Settings', select: () => app.showMenu(settingsMenu(app, back)) },
    { label: 'How to play', select: () => app.showHelp() },
  ];
}

function restartMenu(app: MenuActions, back: () => void): MenuContent {
  return {
    title: 'New game',
    note: 'The game on the board will be lost.',
    items: [
      { label: 'Keep the score', select: () => app.restart(true) },
      { label: 'Start from 0 - 0', select: () => app.restart(false) },
      { label: 'Back', select: back },
    ],
    back,
  };
}

function settingsMenu(app: MenuActions, back: () => void): MenuContent {
  const items = SETTING_NAMES.map((name) => ({
    label: OPTIONS[name].label,
    value: () => app.settings[name],
    select: () => app.changeSetting(name),
  }));
  return { title: 'Settings', items: [...items, { label: 'Back', select: back }], back };
}
