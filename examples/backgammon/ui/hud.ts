import { Font, Graphics } from 'midlet-gl';
import type { Session } from '../play/session.ts';
import { scoreOf } from '../rules/match.ts';
import { pipCount, type Side, SIDES, WHITE } from '../rules/position.ts';
import type { Point } from '../scene/layout.ts';
import type { Pile } from '../scene/table.ts';
import type { Key } from './controls.ts';
import {
  boldFont,
  type Box,
  COLORS,
  contains,
  drawPanel,
  drawText,
  fillBox,
  inset,
  plainFont,
} from './theme.ts';
import { describeResult, nameOf } from './wording.ts';

const GAP = 2;

/** What the keys under the screen would do now. */
export interface Prompt {
  readonly text: string;
  /** Whether `text` is a button for the fire key, or only news. */
  readonly isButton: boolean;
  readonly back: string | undefined;
}

/** The 2D round the board: the players above it, and the buttons below. */
export class Hud {
  readonly barHeight = plainFont().getHeight() + 4 * GAP;
  readonly width: number;
  readonly height: number;
  private readonly buttons: Record<'menu' | 'fire' | 'back', Box>;

  constructor(width: number, height: number) {
    this.width = width;
    this.height = height;
    const side = boldFont().stringWidth('Cancel') + 6 * GAP;
    const row = { y: height - this.barHeight, height: this.barHeight };
    this.buttons = {
      menu: { ...row, x: 0, width: side },
      fire: { ...row, x: side, width: width - 2 * side },
      back: { ...row, x: width - side, width: side },
    };
  }

  keyAt(x: number, y: number): Key | undefined {
    return (['menu', 'fire', 'back'] as const).find((key) => contains(this.buttons[key], x, y));
  }

  drawPlayers(g: Graphics, session: Session, isRolling: boolean): void {
    const { game, match } = session;
    const isUndecided = game.phase === 'opening' || (game.isOpeningRoll && isRolling);
    const half = this.width >> 1;
    for (const side of SIDES) {
      const card = inset({ x: side * half, y: 0, width: half, height: this.barHeight }, GAP);
      const isOnTurn = game.side === side && !isUndecided;
      fillBox(g, card, isOnTurn ? COLORS.raised : COLORS.panel);
      const chip = drawScore(g, side, scoreOf(match)[side], card);

      const left = chip.x + chip.width + 2 * GAP;
      const rest = { ...card, x: left, width: card.x + card.width - left - 2 * GAP };
      const name = nameOf(session, side);
      g.setFont(boldFont());
      drawText(g, name, rest, isOnTurn ? COLORS.gold : COLORS.muted, Graphics.LEFT);
      const pips = String(pipCount(game.position[side]));
      g.setFont(plainFont());
      if (boldFont().stringWidth(name) + plainFont().stringWidth(pips) + GAP > rest.width) continue;
      drawText(g, pips, rest, COLORS.muted, Graphics.RIGHT);
    }
  }

  drawButtons(g: Graphics, { text, isButton, back }: Prompt): void {
    const { menu, fire } = this.buttons;
    g.setFont(boldFont());
    drawButton(g, 'Menu', menu, COLORS.raised, COLORS.text);
    if (back === undefined) drawButton(g, 'Undo', this.buttons.back, COLORS.panel, COLORS.disabled);
    else drawButton(g, back, this.buttons.back, COLORS.raised, COLORS.text);
    if (isButton) return drawButton(g, text, fire, COLORS.gold, COLORS.onGold);
    g.setFont(plainFont());
    drawText(g, text, fire, COLORS.text);
  }

  drawResult(g: Graphics, session: Session): void {
    const [headline, detail] = describeResult(session);
    const fonts = [Font.SIZE_LARGE, Font.SIZE_MEDIUM].map((size) => boldFont(size));
    const margin = this.barHeight;
    const font = fonts.find((f) => f.stringWidth(headline) + margin < this.width) ?? boldFont();
    const width = Math.min(font.stringWidth(headline) + 2 * margin, this.width - 2 * GAP);
    const height = 3 * this.barHeight;
    const panel = { x: (this.width - width) >> 1, y: (this.height - height) >> 1, width, height };
    const line = { ...panel, y: panel.y + (margin >> 1), height: this.barHeight };
    drawPanel(g, panel);
    g.setFont(font);
    drawText(g, headline, line, COLORS.gold);
    g.setFont(plainFont());
    drawText(g, detail, { ...line, y: line.y + line.height }, COLORS.text);
  }

  /** Writes, in the middle of a ring, how far a move goes. */
  drawDistance(g: Graphics, pips: number, centre: Point): void {
    const box = boxRound(centre);
    g.setColor(COLORS.panel);
    g.fillArc(box.x, box.y, box.width, box.height, 0, 360);
    drawNumber(g, pips, box, COLORS.text);
  }

  drawCount(g: Graphics, pile: Pile): void {
    drawNumber(g, pile.count, boxRound(pile), pile.side === WHITE ? COLORS.onGold : COLORS.text);
  }
}

/** Draws a chip in the colour of a side at the left of its card, and returns where that is. */
function drawScore(g: Graphics, side: Side, score: number, card: Box): Box {
  const text = String(score);
  const badge = inset({ ...card, width: card.height + GAP }, GAP, 1);
  const chip = { ...badge, width: Math.max(badge.width, boldFont().stringWidth(text) + 2 * GAP) };
  fillBox(g, chip, COLORS.muted);
  fillBox(g, inset(chip, 1), side === WHITE ? COLORS.text : 0x000000);
  g.setFont(boldFont());
  drawText(g, text, chip, side === WHITE ? COLORS.onGold : COLORS.text);
  return chip;
}

function boxRound({ x, y }: Point): Box {
  const size = plainFont().getHeight();
  return { x: Math.round(x - size / 2), y: Math.round(y - size / 2), width: size, height: size };
}

function drawNumber(g: Graphics, value: number, box: Box, color: number): void {
  g.setFont(value < 10 ? boldFont() : plainFont());
  drawText(g, String(value), box, color);
}

function drawButton(g: Graphics, label: string, box: Box, fill: number, ink: number): void {
  fillBox(g, inset(box, GAP), fill);
  drawText(g, label, box, ink);
}
