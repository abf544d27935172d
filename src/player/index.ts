/** `midlet-gl/player`. Importing it defines `<midlet-player>`. */
import type { AppSource } from '../browser/app.ts';
import type { PlayerOptions } from './attributes.ts';
import { MidletPlayer } from './midlet-player.ts';

export type { AppFiles, AppSource } from '../browser/app.ts';
export type { KeyName } from '../device/keys.ts';
export type { Failure } from './failures.ts';
export type { Controls } from './input/controls.ts';
export type { PlayerEvents } from './player-core.ts';
export type { MidletPlayer, PlayerOptions };

declare global {
  interface HTMLElementTagNameMap {
    'midlet-player': MidletPlayer;
  }
}

if (customElements.get('midlet-player') === undefined) {
  customElements.define('midlet-player', MidletPlayer);
}

/** Adds a player to `parent` and starts `app` in it. */
export function createPlayer(
  parent: ParentNode,
  app: AppSource,
  { autofocus = false, ...attributes }: PlayerOptions = {},
): MidletPlayer {
  const player = document.createElement('midlet-player');
  player.autofocus = autofocus;
  for (const [name, value] of Object.entries(attributes)) {
    if (value !== undefined) player.setAttribute(name, String(value));
  }
  parent.append(player);
  void player.load(app);
  return player;
}
