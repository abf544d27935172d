import { ByteArrayInputStream, sleep } from 'midlet-gl';
import { Manager, type Player } from 'midlet-gl/media';
import type { Settings } from './settings.ts';
import { type Strike, synthesize } from './synthesizer.ts';

const knock = (at: number, hertz: number, volume: number): Strike => {
  return { at, hertz, volume, decay: 0.014, noise: 0.45 };
};
const tune = (...notes: number[]): Strike[] =>
  notes.map((hertz, index) => ({ at: index * 0.13, hertz, volume: 0.28, decay: 0.16, noise: 0 }));

const EFFECTS = {
  dice: [0, 0.03, 0.13, 0.17, 0.24, 0.29, 0.33].map((at, index) =>
    knock(at, 1900 + (index % 3) * 450, 0.5 - at),
  ),
  place: [knock(0, 820, 0.6)],
  hit: [knock(0, 1250, 0.8), knock(0.07, 560, 0.6)],
  pass: tune(262, 220),
  win: tune(523, 659, 784, 1047),
  loss: tune(392, 330, 262),
};

export type Effect = keyof typeof EFFECTS;

/** Plays the game's effects. All are made ready at the start, so that none comes late. */
export class Sounds {
  private readonly settings: Settings;
  private readonly players = new Map<string, Player>();

  constructor(settings: Settings) {
    this.settings = settings;
    for (const [effect, strikes] of Object.entries(EFFECTS)) {
      const wav = new ByteArrayInputStream(synthesize(strikes));
      const player = Manager.createPlayer(wav, 'audio/x-wav');
      player.prefetch();
      this.players.set(effect, player);
    }
  }

  play(effect: Effect, delay: number): void {
    if (this.settings.sound === 'Off') return;
    void sleep(delay).then(() => this.players.get(effect)!.start());
  }
}
