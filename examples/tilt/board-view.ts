import { Graphics, type Image } from 'midlet-gl';
import { boardImage, gemImage, goalImage, marbleImage, shadowImage } from './art.ts';
import type { Game } from './game.ts';
import { BOARD_CELLS, type Point } from './levels.ts';
import { MARBLE_RADIUS } from './marble.ts';

const CENTRE = Graphics.HCENTER | Graphics.VCENTER;

/** Draws the board and all that is on it, with its corner at the origin. */
export class BoardView {
  readonly size: number;
  private readonly cell: number;
  private readonly images = new Map<string, Image>();

  constructor(room: number) {
    this.cell = Math.floor(room / BOARD_CELLS);
    this.size = this.cell * BOARD_CELLS;
  }

  paint(g: Graphics, game: Game): void {
    const { cell } = this;
    const { level, gems, marble } = game;
    const draw = (name: string, create: () => Image, { x, y }: Point): void => {
      const image = this.images.get(name) ?? create();
      this.images.set(name, image);
      g.drawImage(image, Math.round(x * cell), Math.round(y * cell), CENTRE);
    };

    const middle = { x: BOARD_CELLS / 2, y: BOARD_CELLS / 2 };
    draw(`board ${game.levelIndex}`, () => boardImage(level, cell), middle);
    const isOpen = gems.length === 0;
    draw(`goal ${isOpen}`, () => goalImage(cell, isOpen), level.find('G')[0]!);
    for (const { x, y } of gems) {
      const bob = Math.sin(game.seconds * 4 + x + y) * 0.06;
      draw('gem', () => gemImage(Math.round(cell * 0.8)), { x, y: y + bob });
    }

    const diameter = Math.ceil(2 * MARBLE_RADIUS * cell * (1 - game.depth));
    if (diameter < 2) return;
    if (game.depth === 0) {
      draw('shadow', () => shadowImage(cell), { x: marble.x + 0.12, y: marble.y + 0.16 });
    }
    draw(`marble ${diameter}`, () => marbleImage(diameter), marble);
  }
}
