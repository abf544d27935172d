import { Canvas, currentTimeMillis, Font, Graphics, Timer, TimerTask } from 'midlet-gl';
import { Graphics3D } from 'midlet-gl/m3g';
import { applyControls, controls } from './controls.ts';
import { Studio } from './studio.ts';
import { DISC_SIZE, drawTable } from './table-view.ts';

const FRAME_MS = 20;
const DEGREES_PER_MS = 0.025;
const LINES = Object.values(controls);
const LINE_HEIGHT = 14;
const MARGIN = 6;
const PANEL_HEIGHT = LINES.length * LINE_HEIGHT + 2 * MARGIN;
const LIST_WIDTH = 156;
const VALUE_CENTRE = 120;
const BACKDROP_SQUARE = 12;
const CENTRED = Graphics.TOP | Graphics.HCENTER;

class Repainter extends TimerTask {
  private readonly canvas: Canvas;

  constructor(canvas: Canvas) {
    super();
    this.canvas = canvas;
  }

  run(): void {
    this.canvas.repaint();
  }
}

/** The arrow keys or taps work the panel, and a drag on the picture moves the lights. */
export class MaterialsCanvas extends Canvas {
  private readonly studio: Studio;
  private readonly panelTop = this.getHeight() - PANEL_HEIGHT;
  private readonly startTime = currentTimeMillis();
  private selected = 0;
  private drag: { x: number; y: number } | undefined;

  constructor() {
    super();
    this.studio = new Studio(this.getWidth() / this.panelTop);
    applyControls(this.studio);
    new Timer().schedule(new Repainter(this), 0, FRAME_MS);
  }

  protected paint(g: Graphics): void {
    this.paintBackdrop(g);
    const { world, ring } = this.studio;
    const degrees = 35 + (currentTimeMillis() - this.startTime) * DEGREES_PER_MS;
    ring.setOrientation(degrees % 360, -1, 0.6, 0.2);
    const g3d = Graphics3D.getInstance();
    g3d.bindTarget(g, true, Graphics3D.ANTIALIAS);
    g3d.setViewport(0, 0, this.getWidth(), this.panelTop);
    g3d.render(world);
    g3d.releaseTarget();
    this.paintPanel(g);
  }

  protected override keyPressed(keyCode: number): void {
    const action = this.getGameAction(keyCode);
    if (action === Canvas.UP) this.selected = (this.selected + LINES.length - 1) % LINES.length;
    if (action === Canvas.DOWN) this.selected = (this.selected + 1) % LINES.length;
    if (action === Canvas.LEFT) this.change(-1);
    if (action === Canvas.RIGHT || action === Canvas.FIRE) this.change(1);
  }

  protected override pointerPressed(x: number, y: number): void {
    this.drag = y < this.panelTop ? { x, y } : undefined;
    const line = Math.floor((y - this.panelTop - MARGIN) / LINE_HEIGHT);
    if (line < 0 || line >= LINES.length || x >= LIST_WIDTH) return;
    this.selected = line;
    this.change(x < VALUE_CENTRE ? -1 : 1);
  }

  protected override pointerDragged(x: number, y: number): void {
    if (this.drag === undefined) return;
    const across = x - this.drag.x;
    const down = y - this.drag.y;
    this.studio.lights.preRotate(Math.hypot(across, down), down, across, 0);
    this.drag = { x, y };
  }

  private change(by: number): void {
    LINES[this.selected]!.step(by);
    applyControls(this.studio);
  }

  private paintBackdrop(g: Graphics): void {
    for (let y = 0; y < this.panelTop; y += BACKDROP_SQUARE) {
      for (let x = 0; x < this.getWidth(); x += BACKDROP_SQUARE) {
        g.setColor((x + y) % (2 * BACKDROP_SQUARE) === 0 ? 0x20243a : 0x292e48);
        g.fillRect(x, y, BACKDROP_SQUARE, BACKDROP_SQUARE);
      }
    }
  }

  private paintPanel(g: Graphics): void {
    g.setColor(0x10121e);
    g.fillRect(0, this.panelTop, this.getWidth(), PANEL_HEIGHT);
    g.setFont(Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_PLAIN, Font.SIZE_SMALL));
    LINES.forEach(({ name, label }, i) => {
      const top = this.panelTop + MARGIN + i * LINE_HEIGHT;
      const isSelected = i === this.selected;
      g.setColor(0x3c4cb0);
      if (isSelected) g.fillRect(0, top, LIST_WIDTH, LINE_HEIGHT);
      g.setColor(isSelected ? 0xffffff : 0xa8b0cc);
      g.drawString(name, MARGIN, top, Graphics.TOP | Graphics.LEFT);
      g.drawString(isSelected ? `< ${label} >` : label, VALUE_CENTRE, top, CENTRED);
    });

    const centre = (LIST_WIDTH + this.getWidth()) >> 1;
    ['table, front', 'table, back'].forEach((caption, half) => {
      const top = this.panelTop + MARGIN + half * (DISC_SIZE + LINE_HEIGHT + 2);
      drawTable(g, this.studio.material, half, centre - DISC_SIZE / 2, top);
      g.setColor(0xa8b0cc);
      g.drawString(caption, centre, top + DISC_SIZE, CENTRED);
    });
  }
}
