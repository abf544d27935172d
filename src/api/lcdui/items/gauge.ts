import { clamp } from '../../../common/numbers.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { checkArgument, checkBetween } from '../checks.ts';
import { inset, type Point, rectangle } from '../geometry.ts';
import { ALIGN, type Painter } from '../look/painter.ts';
import { COLORS, currentTheme } from '../look/theme.ts';
import type { Phase } from '../stage/input-target.ts';
import { Item } from './item.ts';
import { type Direction, Widget } from './widget.ts';

/** The time that the mark of a busy gauge takes to cross it, and the steps of an incremental one. */
const SWEEP_MS = 1200;
const SWEEP_STEPS = 10;
/** The most presses of a key that it takes to cross a gauge. */
const MAX_KEY_STEPS = 100;

/** A slider, a progress bar, or a sign of activity. */
export class Gauge extends Item {
  static readonly INDEFINITE = -1;
  static readonly CONTINUOUS_IDLE = 0;
  static readonly INCREMENTAL_IDLE = 1;
  static readonly CONTINUOUS_RUNNING = 2;
  static readonly INCREMENTAL_UPDATING = 3;

  /** @internal */
  declare readonly widget: GaugeWidget;

  constructor(label: string | null, interactive: boolean, maxValue: number, initialValue: number) {
    super(label, interactive ? new SliderWidget() : new GaugeWidget());
    this.widget.setMaximum(maxValue);
    this.widget.setValue(initialValue);
  }

  getValue(): number {
    return this.widget.value;
  }

  setValue(value: number): void {
    this.widget.setValue(value);
  }

  getMaxValue(): number {
    return this.widget.maximum;
  }

  setMaxValue(maxValue: number): void {
    this.widget.setMaximum(maxValue);
  }

  isInteractive(): boolean {
    return this.widget instanceof SliderWidget;
  }
}

export class GaugeWidget extends Widget {
  maximum = 1;
  value = 0;
  protected override readonly prefersOwnRow = true;
  private updates = 0;

  setMaximum(maximum: number): void {
    const isIndefinite = maximum === Gauge.INDEFINITE && !(this instanceof SliderWidget);
    checkArgument(maximum > 0 || isIndefinite, 'maximum', maximum);
    if (isIndefinite !== this.isIndefinite) this.value = 0;
    else if (!isIndefinite) this.value = Math.min(this.value, maximum);
    this.maximum = maximum;
    this.changed();
  }

  setValue(value: number): void {
    this.value = this.isIndefinite
      ? checkBetween(value, Gauge.CONTINUOUS_IDLE, Gauge.INCREMENTAL_UPDATING, 'state')
      : clamp(value, 0, this.maximum);
    this.updates = (this.updates + 1) % SWEEP_STEPS;
    this.pane?.changed();
  }

  override minimumWidth(): number {
    return 3 * currentTheme().lineHeight;
  }

  describe(): ElementDescription[] {
    const percent = Math.round((100 * this.value) / this.maximum);
    const activity = this.value >= Gauge.CONTINUOUS_RUNNING ? 'Busy' : 'Idle';
    return this.describeAs('progress', this.isIndefinite ? activity : `${percent}%`);
  }

  protected contentWidth(): number {
    return 2 * this.minimumWidth();
  }

  protected contentHeight(): number {
    return 2 * currentTheme().gap + 3;
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    const track = { ...area, height: this.contentHeight() };
    this.drawFocusRing(painter, track);
    painter.box(track, COLORS.tint, Infinity);
    if (!this.isIndefinite) {
      const width = Math.round((track.width * this.value) / this.maximum);
      painter.within({ ...track, width }, () => painter.box(track, COLORS.accent, Infinity));
    } else if (this.value >= Gauge.CONTINUOUS_RUNNING) {
      const isContinuous = this.value === Gauge.CONTINUOUS_RUNNING;
      const sweeps = isContinuous ? painter.animate() / SWEEP_MS : (2 * this.updates) / SWEEP_STEPS;
      const width = Math.floor(track.width / 3);
      const x = track.x + Math.round((track.width - width) * (1 - Math.abs((sweeps % 2) - 1)));
      painter.box({ ...track, x, width }, COLORS.accent, Infinity);
    }
  }

  private get isIndefinite(): boolean {
    return this.maximum === Gauge.INDEFINITE;
  }
}

export class SliderWidget extends GaugeWidget {
  override readonly keepsPointer = true;

  override get isFocusable(): boolean {
    return true;
  }

  override move(direction: Direction): boolean {
    if (direction === 'UP' || direction === 'DOWN') return false;
    const step = Math.ceil(this.maximum / MAX_KEY_STEPS);
    this.slideTo(this.value + (direction === 'LEFT' ? -step : step));
    return true;
  }

  override pointer(_phase: Phase, { x }: Point): void {
    const track = this.track(this.contentArea);
    this.slideTo(Math.round(((x - track.x) / Math.max(1, track.width)) * this.maximum));
  }

  override describe(): ElementDescription[] {
    return this.describeAs('slider', `${this.value} of ${this.maximum}`);
  }

  protected override contentHeight(): number {
    return currentTheme().lineHeight;
  }

  protected override drawContent(painter: Painter, area: Rectangle): void {
    const size = this.contentHeight();
    const track = this.track(area);
    const color = this.isFocused ? COLORS.accent : COLORS.muted;
    const filled = Math.round((track.width * this.value) / this.maximum);
    const knob = rectangle(track.x + filled - (size >> 1), area.y, size, size);
    painter.box(track, COLORS.tint, Infinity);
    painter.box({ ...track, width: filled }, color, Infinity);
    if (this.isFocused) painter.box(knob, COLORS.tint, Infinity);
    painter.box(inset(knob, Math.floor(size / 6)), color, Infinity);
    painter.label(String(this.value), { ...area, height: size }, color, undefined, ALIGN.right);
  }

  private track({ x, y, width }: Rectangle): Rectangle {
    const { font, gap, lineHeight } = currentTheme();
    const length = width - font.stringWidth(String(this.maximum)) - gap - lineHeight;
    const slot = rectangle(x + (lineHeight >> 1), y, length, lineHeight);
    return inset(slot, 0, (lineHeight - gap - 1) >> 1);
  }

  private slideTo(value: number): void {
    const before = this.value;
    this.setValue(value);
    if (this.value !== before) this.edited();
  }
}
