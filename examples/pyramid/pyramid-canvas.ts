import { Canvas, Font, Graphics, Timer, TimerTask } from 'midlet-gl';
import { Graphics3D, Transform } from 'midlet-gl/m3g';
import type { Scene } from './scene.ts';
import { Showcase } from './showcase.ts';
import { createTutorialScenes } from './tutorial-scenes.ts';

const STEP_DEGREES = 10;
const FRAME_MS = 20;
const MARGIN = 8;
const AXES = new Map<number, [x: number, y: number]>([
  [Canvas.UP, [-1, 0]],
  [Canvas.DOWN, [1, 0]],
  [Canvas.LEFT, [0, -1]],
  [Canvas.RIGHT, [0, 1]],
]);

class Repainter extends TimerTask {
  private readonly canvas: PyramidCanvas;

  constructor(canvas: PyramidCanvas) {
    super();
    this.canvas = canvas;
  }

  run(): void {
    if (this.canvas.scene.isAnimated) this.canvas.repaint();
  }
}

/** Shows one scene at a time. The arrow keys or a drag turn it, and the fire key shows the next. */
export class PyramidCanvas extends Canvas {
  private readonly scenes: Scene[];
  private readonly turn = new Transform();
  private index = 0;
  private pointer = { x: 0, y: 0 };

  constructor() {
    super();
    const aspect = this.getWidth() / this.getHeight();
    this.scenes = [new Showcase(aspect), ...createTutorialScenes(aspect)];
    new Timer().schedule(new Repainter(this), 0, FRAME_MS);
  }

  get scene(): Scene {
    return this.scenes[this.index]!;
  }

  showNextScene(): void {
    this.index = (this.index + 1) % this.scenes.length;
    this.turn.setIdentity();
    this.repaint();
  }

  protected paint(g: Graphics): void {
    const g3d = Graphics3D.getInstance();
    g3d.bindTarget(g, true, this.scene.hints);
    try {
      this.scene.render(g3d, this.turn);
    } finally {
      g3d.releaseTarget();
    }

    const centre = this.getWidth() >> 1;
    const bold = Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_BOLD, Font.SIZE_MEDIUM);
    g.setColor(0xffffff);
    g.setFont(bold);
    g.drawString(this.scene.caption, centre, MARGIN, Graphics.TOP | Graphics.HCENTER);
    g.setColor(0xb8c0e0);
    g.setFont(Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_PLAIN, Font.SIZE_SMALL));
    const hint = 'Turn it with the arrow keys';
    g.drawString(hint, centre, MARGIN + bold.getHeight(), Graphics.TOP | Graphics.HCENTER);
  }

  protected override keyPressed(keyCode: number): void {
    if (this.getGameAction(keyCode) === Canvas.FIRE) this.showNextScene();
    else this.keyRepeated(keyCode);
  }

  protected override keyRepeated(keyCode: number): void {
    const axis = AXES.get(this.getGameAction(keyCode));
    if (axis !== undefined) this.turnBy(STEP_DEGREES, ...axis);
  }

  protected override pointerPressed(x: number, y: number): void {
    this.pointer = { x, y };
  }

  protected override pointerDragged(x: number, y: number): void {
    const across = x - this.pointer.x;
    const down = y - this.pointer.y;
    this.turnBy(Math.hypot(across, down), down, across);
    this.pointer = { x, y };
  }

  private turnBy(degrees: number, axisX: number, axisY: number): void {
    this.turn.postRotate(degrees, axisX, axisY, 0);
    this.repaint();
  }
}
