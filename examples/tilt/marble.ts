import type { Level, Point } from './levels.ts';

export const MARBLE_RADIUS = 0.36;

// In cells and seconds.
const GRAVITY = 42;
const DRAG = 1.3;
const TOP_SPEED = 16;
const BOUNCE = 0.4;

export class Marble {
  x: number;
  y: number;
  private speedX = 0;
  private speedY = 0;

  constructor({ x, y }: Point) {
    this.x = x;
    this.y = y;
  }

  distanceTo({ x, y }: Point): number {
    return Math.hypot(x - this.x, y - this.y);
  }

  /** Rolls for a moment, too short to cross a wall. Returns the speed at which it hit one, or 0. */
  roll(level: Level, slope: Point, seconds: number): number {
    const accelerate = (speed: number, pull: number): number =>
      clamp(speed + (pull * GRAVITY - speed * DRAG) * seconds, -TOP_SPEED, TOP_SPEED);
    this.speedX = accelerate(this.speedX, slope.x);
    this.speedY = accelerate(this.speedY, slope.y);
    this.x += this.speedX * seconds;
    this.y += this.speedY * seconds;

    // The sides come before the corners, or the joints of a straight wall would be bumps.
    const [column, row] = [Math.floor(this.x), Math.floor(this.y)];
    const nearColumn = column + (this.x - column < 0.5 ? -1 : 1);
    const nearRow = row + (this.y - row < 0.5 ? -1 : 1);
    return Math.max(
      this.bounce(level, nearColumn, row),
      this.bounce(level, column, nearRow),
      this.bounce(level, nearColumn, nearRow),
    );
  }

  private bounce(level: Level, column: number, row: number): number {
    if (!level.isWall(column, row)) return 0;
    const nearest = { x: clamp(this.x, column, column + 1), y: clamp(this.y, row, row + 1) };
    const distance = this.distanceTo(nearest);
    if (distance >= MARBLE_RADIUS) return 0;

    const normalX = (this.x - nearest.x) / distance;
    const normalY = (this.y - nearest.y) / distance;
    this.x = nearest.x + normalX * MARBLE_RADIUS;
    this.y = nearest.y + normalY * MARBLE_RADIUS;
    const impact = Math.max(0, -(this.speedX * normalX + this.speedY * normalY));
    this.speedX += normalX * impact * (1 + BOUNCE);
    this.speedY += normalY * impact * (1 + BOUNCE);
    return impact;
  }
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
