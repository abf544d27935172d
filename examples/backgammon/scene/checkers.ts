import { Transform } from 'midlet-gl/m3g';
import { BAR, OFF, type Position, type Side, SIDES, WHITE } from '../rules/position.ts';
import type { Brush } from './brush.ts';
import type { Layout, Point, Spot } from './layout.ts';
import { between, Motion } from './motion.ts';
import { PIECE_THICKNESS } from './shapes.ts';
import { smoothStep } from './textures.ts';

// In widths of a checker.
export const HELD_HEIGHT = 0.7;
const ARC_HEIGHT = 2.2;
const DIAMETER = 0.96;

/** `z` is the surface under the checker, and `lift` its height above that. */
interface Pose extends Spot {
  readonly lift: number;
  /** 0 when it lies flat, and 1 when it stands on edge in the tray. */
  readonly tilt: number;
}

interface Checker {
  readonly side: Side;
  place: number;
  /** How many are under it in that place. */
  index: number;
  flight?: { readonly from: Pose; readonly motion: Motion };
}

/** The checker in the player's hand. A finger may have dragged it to `point`. */
export interface Held {
  readonly side: Side;
  readonly place: number;
  readonly point?: Point;
}

/** The thirty checkers. Given a new position, those that must move fly there in arcs. */
export class Checkers {
  private readonly all: Checker[];
  private readonly turn = new Transform();
  private layout: Layout;
  private held: { readonly checker?: Checker; readonly point?: Point } = {};

  constructor(layout: Layout, position: Position) {
    this.layout = layout;
    this.all = SIDES.flatMap((side) =>
      position[side].flatMap((count, place) =>
        Array.from({ length: count }, (_, index) => ({ side, place, index })),
      ),
    );
  }

  get isMoving(): boolean {
    return this.all.some(isFlying);
  }

  setLayout(layout: Layout): void {
    this.layout = layout;
    for (const checker of this.all) checker.flight = undefined;
  }

  hold(held: Held | undefined): void {
    this.held = held
      ? { checker: this.stack(held.side, held.place).at(-1), point: held.point }
      : {};
  }

  moveTo(position: Position, duration: number): void {
    for (const side of SIDES) {
      const spare = this.all.filter(
        (checker) => checker.side === side && checker.index >= position[side][checker.place]!,
      );
      const staying = position[side].map((_, place) => this.stack(side, place).length);
      position[side].forEach((count, place) => {
        for (let index = staying[place]!; index < count; index++) {
          const checker = spare.shift()!;
          // A checker that is hit waits until the hitter is nearly there.
          const motion = new Motion(duration, place === BAR ? duration * 0.7 : 0);
          checker.flight = { from: this.poseOf(checker), motion };
          checker.place = place;
          checker.index = index;
        }
      });
    }
  }

  draw(brush: Brush): void {
    const { size, isPortrait } = this.layout;
    const poses = this.all.map((checker) => this.poseOf(checker));
    poses.forEach(({ x, y, z, lift, tilt }, index) => {
      const centre = { x, y, z: z + lift + (size * PIECE_THICKNESS) / 2 };
      this.turn.setIdentity();
      this.turn.postRotate(90 * tilt, isPortrait ? 0 : 1, isPortrait ? 1 : 0, 0);
      brush.drawPiece(this.all[index]!.side === WHITE, centre, size * DIAMETER, this.turn);
    });
    for (const { x, y, z, lift, tilt } of poses) {
      if (tilt < 1) brush.drawShadow({ x, y, z: z + lift + size * PIECE_THICKNESS }, size * 0.9, z);
    }
  }

  /** The middle of the upper face of the top checker in a place, wherever that is now. */
  topOf(side: Side, place: number): Spot {
    const { x, y, z, lift } = this.poseOf(this.stack(side, place).at(-1)!);
    return { x, y, z: z + lift + this.layout.size * PIECE_THICKNESS };
  }

  /** How many checkers lie in a place, apart from those in the air or in hand. */
  restingIn(side: Side, place: number): number {
    const isResting = (checker: Checker): boolean =>
      checker !== this.held.checker && !isFlying(checker);
    return this.stack(side, place).filter(isResting).length;
  }

  private stack(side: Side, place: number): Checker[] {
    return this.all
      .filter((checker) => checker.side === side && checker.place === place)
      .sort((a, b) => a.index - b.index);
  }

  private poseOf(checker: Checker): Pose {
    const { side, place, index, flight } = checker;
    const { size } = this.layout;
    const spot = this.layout.checkerSpot(side, place, index);
    let pose: Pose = { ...spot, lift: 0, tilt: place === OFF ? 1 : 0 };
    if (checker === this.held.checker) {
      const { point } = this.held;
      pose = { ...pose, ...(point && { ...point, z: 0 }), lift: HELD_HEIGHT * size };
    }
    if (flight === undefined || flight.motion.isOver) return pose;

    const { from } = flight;
    const t = smoothStep(0, 1, flight.motion.progress);
    const peak = Math.min(Math.hypot(pose.x - from.x, pose.y - from.y) / 2, ARC_HEIGHT * size);
    return {
      x: between(from.x, pose.x, t),
      y: between(from.y, pose.y, t),
      z: between(from.z, pose.z, t),
      lift: between(from.lift, pose.lift, t) + peak * 4 * t * (1 - t),
      tilt: between(from.tilt, pose.tilt, t),
    };
  }
}

function isFlying({ flight }: Checker): boolean {
  return flight !== undefined && !flight.motion.isOver;
}
