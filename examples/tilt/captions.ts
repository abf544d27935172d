// The words around and over the board.
import { Font, Graphics } from 'midlet-gl';
import { GOLD, MINT } from './art.ts';
import type { Game } from './game.ts';
import { LEVELS, type Point } from './levels.ts';

export const BACKGROUND = 0x11152b;
const INK = 0xf2f4ff;
const FAINT_INK = 0x98a3d0;
const TOP_CENTRE = Graphics.TOP | Graphics.HCENTER;

const smallFont = (): Font => Font.getFont(Font.FACE_SYSTEM, Font.STYLE_PLAIN, Font.SIZE_SMALL);
const largeFont = (): Font => Font.getFont(Font.FACE_SYSTEM, Font.STYLE_BOLD, Font.SIZE_LARGE);

function write(g: Graphics, text: string, font: Font, color: number, { x, y }: Point): void {
  g.setFont(font);
  g.setColor(color);
  g.drawString(text, Math.round(x), Math.round(y), TOP_CENTRE);
}

/** Fills a strip at the origin, which may be wide or tall. */
export function paintScores(g: Graphics, game: Game, width: number, height: number): void {
  const { gems, gemCount } = game;
  const scores: [label: string, value: string, color: number][] = [
    ['LEVEL', `${game.levelIndex + 1}/${LEVELS.length}`, INK],
    ['GEMS', `${gemCount - gems.length}/${gemCount}`, gems.length > 0 ? GOLD : MINT],
    ['TIME', game.seconds.toFixed(1), INK],
  ];
  scores.forEach(([label, value, color], index) => {
    const along = (index + 0.5) / scores.length;
    const x = width * (width > height ? along : 0.5);
    const y = height * (width > height ? 0.5 : along);
    write(g, label, smallFont(), FAINT_INK, { x, y: y - smallFont().getHeight() - 2 });
    write(g, value, largeFont(), color, { x, y });
  });
}

/** A card in the middle of a board of this size, before and after a game. */
export function paintCard(g: Graphics, game: Game, size: number): void {
  if (game.isUnderWay) return;
  const isWon = game.phase === 'won';
  const title = isWon ? `Done in ${game.seconds.toFixed(1)} s` : 'Tilt';
  const lines = isWon
    ? [`Your best is ${game.bestSeconds.toFixed(1)} s.`]
    : ['Tilt the phone or use the arrows.', 'Take every gem, then the ring.'];
  lines.push('Tap or press 5 to play');

  const line = smallFont().getHeight() + 2;
  const width = Math.max(...lines.map((text) => smallFont().stringWidth(text))) + line;
  const height = largeFont().getHeight() + (lines.length + 2) * line;
  const [left, top] = [(size - width) >> 1, (size - height) >> 1];
  g.setColor(BACKGROUND);
  g.fillRoundRect(left, top, width, height, line, line);
  g.setColor(FAINT_INK);
  g.drawRoundRect(left, top, width - 1, height - 1, line, line);

  write(g, title, largeFont(), GOLD, { x: size / 2, y: top + line * 0.7 });
  lines.forEach((text, index) => {
    const isPrompt = index === lines.length - 1;
    const y = top + largeFont().getHeight() + (index + (isPrompt ? 1.4 : 1)) * line;
    write(g, text, smallFont(), isPrompt ? MINT : INK, { x: size / 2, y });
  });
}
