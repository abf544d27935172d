import { BAR, HOME_POINTS, mirrored, OFF, type Side } from '../rules/position.ts';
import { PIECE_THICKNESS } from './shapes.ts';

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Spot extends Point {
  readonly z: number;
}

/** Where a point, or a side's part of the bar or tray, lies: `edge` is −1 if near and 1 if far. */
export interface Lane {
  readonly along: number;
  readonly edge: number;
}

// All in widths of a checker.
export const FRAME_WIDTH = 0.36;
export const FRAME_HEIGHT = 0.36;
export const BAR_WIDTH = 1.1;
export const TRAY_WIDTH = 1.08;
const BESIDES_POINTS = 3 * FRAME_WIDTH + BAR_WIDTH + TRAY_WIDTH;
const LEAST_DEPTH = 5.6;
const MOST_DEPTH = 7;
const MOST_PITCH = 1.6;
const TRAY_PITCH = 0.34;
export const ROW_LENGTH = 5;
const POINTS_PER_EDGE = 12;
/** From one die to the next, in widths of a point. */
const DICE_PITCH = 1.42;
/** A die seems to lean up the screen, so it lies this much lower. */
const DICE_DROP = 0.25;

/**
 * Where things are on a board that fills an area. Positions on the board are in widths of a checker,
 * `along` it from the bar to the tray and `across` it away from the viewer. `at` turns them into
 * 3D units, and stands the board on end if the area is tall.
 */
export class Layout {
  /** The width of a checker, in 3D units. */
  readonly size: number;
  /** From one point to the next. */
  readonly pitch: number;
  /** From the middle of the board to the foot of a point. */
  readonly depth: number;
  /** From the middle of the bar to either end of the felt. */
  readonly reach: number;
  readonly isPortrait: boolean;
  /** The side whose home is at the bottom right. */
  readonly viewer: Side;

  constructor(width: number, height: number, viewer: Side) {
    const length = Math.max(width, height);
    const breadth = Math.min(width, height);
    this.viewer = viewer;
    this.isPortrait = height > width;
    this.size = Math.min(
      length / (POINTS_PER_EDGE + BESIDES_POINTS),
      breadth / 2 / (LEAST_DEPTH + FRAME_WIDTH),
    );
    this.pitch = Math.min((length / this.size - BESIDES_POINTS) / POINTS_PER_EDGE, MOST_PITCH);
    this.depth = Math.min(breadth / 2 / this.size - FRAME_WIDTH, MOST_DEPTH);
    this.reach = BAR_WIDTH / 2 + HOME_POINTS * this.pitch;
  }

  at(along: number, across: number, height = 0): Spot {
    const long = (along - (TRAY_WIDTH + FRAME_WIDTH) / 2) * this.size;
    const short = across * this.size;
    const z = height * this.size;
    return this.isPortrait ? { x: -short, y: -long, z } : { x: long, y: short, z };
  }

  laneOf(side: Side, place: number): Lane {
    const homeEdge = side === this.viewer ? -1 : 1;
    if (place === OFF) return { along: this.reach + FRAME_WIDTH + TRAY_WIDTH / 2, edge: homeEdge };
    if (place === BAR) return { along: 0, edge: -homeEdge };

    const isHomeEdge = place <= POINTS_PER_EDGE;
    const fromTray = isHomeEdge ? place : mirrored(place);
    const bar = fromTray > HOME_POINTS ? BAR_WIDTH : 0;
    const along = this.reach - (fromTray - 0.5) * this.pitch - bar;
    return { along, edge: isHomeEdge ? homeEdge : -homeEdge };
  }

  /** Where a checker rests. Those that do not fit in a row of five pile up on it, as a pyramid. */
  checkerSpot(side: Side, place: number, index: number): Spot {
    const { along, edge } = this.laneOf(side, place);
    if (place === OFF) return this.at(along, edge * (this.depth - (index + 0.6) * TRAY_PITCH));

    let layer = 0;
    let inRow = index;
    for (; inRow >= ROW_LENGTH - layer; layer++) inRow -= ROW_LENGTH - layer;
    const distance = inRow + (1 + layer) / 2;
    const height = layer * PIECE_THICKNESS;
    if (place === BAR) return this.at(along, edge * (0.6 + distance), FRAME_HEIGHT + height);
    return this.at(along, edge * (this.depth - distance), height);
  }

  /** Each side throws into the half of the board on its own right. */
  dieSpot(side: Side, index: number, count: number): Spot {
    const middle = (BAR_WIDTH / 2 + this.reach) / 2;
    const along =
      (side === this.viewer ? middle : -middle) +
      (index - (count - 1) / 2) * DICE_PITCH * this.pitch;
    const spot = this.at(along, 0);
    return { ...spot, y: spot.y - DICE_DROP * this.size };
  }

  /** The middle of a lane. */
  centreOf(side: Side, place: number): Point {
    const { along, edge } = this.laneOf(side, place);
    return this.at(along, (edge * this.depth) / 2);
  }

  /** Which of some places a finger means. It may miss by a little, as points are narrow. */
  nearest(side: Side, places: readonly number[], point: Point): number | undefined {
    let best: number | undefined;
    let least = this.pitch * this.size;
    for (const place of places) {
      const centre = this.centreOf(side, place);
      const dx = Math.abs(point.x - centre.x);
      const dy = Math.abs(point.y - centre.y);
      const [along, across] = this.isPortrait ? [dy, dx] : [dx, dy];
      const distance = along + Math.max(across - (this.depth * this.size) / 2, 0);
      if (distance >= least) continue;
      best = place;
      least = distance;
    }
    return best;
  }
}
