import { Canvas, type Graphics, Timer, TimerTask } from 'midlet-gl';
import { BoardView } from './board-view.ts';
import { BACKGROUND, paintCard, paintScores } from './captions.ts';
import { Game } from './game.ts';
import type { Steering } from './steering.ts';

const FRAME_MS = 16;
/** The share of the screen's longer side that the board may take. The scores have the rest. */
const BOARD_SHARE = 0.8;

class FrameTask extends TimerTask {
  private readonly canvas: TiltCanvas;

  constructor(canvas: TiltCanvas) {
    super();
    this.canvas = canvas;
  }

  run(): void {
    this.canvas.advance();
  }
}

/** A square board, with the scores above it in portrait and beside it in landscape. */
export class TiltCanvas extends Canvas {
  private readonly game = new Game();
  private readonly steering: Steering;
  private readonly board: BoardView;

  constructor(steering: Steering) {
    super();
    this.steering = steering;
    this.setFullScreenMode(true);
    const sides = [this.getWidth(), this.getHeight()];
    this.board = new BoardView(Math.min(...sides, Math.max(...sides) * BOARD_SHARE));
    new Timer().scheduleAtFixedRate(new FrameTask(this), 0, FRAME_MS);
  }

  advance(): void {
    if (!this.game.isUnderWay) return;
    this.game.advance(this.steering.slope(), FRAME_MS / 1000);
    this.repaint();
  }

  protected paint(g: Graphics): void {
    const [width, height] = [this.getWidth(), this.getHeight()];
    const { size } = this.board;
    g.setColor(BACKGROUND);
    g.fillRect(0, 0, width, height);
    if (width > height) {
      paintScores(g, this.game, width - size, height);
      g.translate(width - size, (height - size) >> 1);
    } else {
      paintScores(g, this.game, width, height - size);
      g.translate((width - size) >> 1, height - size);
    }
    this.board.paint(g, this.game);
    paintCard(g, this.game, size);
  }

  protected override keyPressed(keyCode: number): void {
    const action = this.getGameAction(keyCode);
    if (action === Canvas.FIRE) this.game.start();
    else this.steering.held.add(action);
  }

  protected override keyReleased(keyCode: number): void {
    this.steering.held.delete(this.getGameAction(keyCode));
  }

  protected override pointerPressed(): void {
    this.game.start();
  }
}
