import { BAR, OFF, type Side } from '../rules/position.ts';
import { overlayAppearance, unlitAppearance } from './appearances.ts';
import type { Brush } from './brush.ts';
import { BAR_WIDTH, FRAME_HEIGHT, FRAME_WIDTH, type Layout, TRAY_WIDTH } from './layout.ts';
import { buildShape, type Shape, type Vertex } from './mesh-builder.ts';
import { createFelt, createWood, withAlpha } from './textures.ts';

type Corner = readonly [along: number, across: number, height?: number];
type Area = readonly [fromAlong: number, fromAcross: number, toAlong: number, toAcross: number];

const FELT_COLOR = 0xff2f7558;
const TRAY_COLOR = 0xff1d4a39;
/** The colours of odd and even points, at the foot and at the tip. */
const POINT_COLORS = [
  [0xffb8894e, 0xffe2bf82],
  [0xff86261f, 0xffb8483a],
] as const;
const RAIL_TOP_COLOR = 0xffffffff;
const RAIL_WALL_COLOR = 0xff786860;
const POINT_LENGTH = 0.86;
const SHADE_WIDTH = 0.45;
/** Flat things lie this far above one another, to keep their order in the depth buffer. */
const LAYER = 0.005;

/** The felt, its points and the wooden rails, built to fit a layout. */
export class Board {
  private readonly felt = unlitAppearance(createFelt());
  private readonly wood = unlitAppearance(createWood());
  private readonly tint = overlayAppearance(null);
  private readonly layout: Layout;
  private readonly floor: Shape;
  private readonly rails: Shape;
  private readonly shade: Shape;
  private readonly highlights = new Map<string, Shape>();

  constructor(layout: Layout) {
    this.layout = layout;
    const { reach, depth } = layout;
    const trayStart = reach + FRAME_WIDTH;
    const trayEnd = trayStart + TRAY_WIDTH;
    const start = -trayStart;
    const end = trayEnd + FRAME_WIDTH;
    const halves: Area[] = [
      [-reach, -depth, -BAR_WIDTH / 2, depth],
      [BAR_WIDTH / 2, -depth, reach, depth],
    ];
    const tray: Area = [trayStart, -depth, trayEnd, depth];
    const rails: Area[] = [
      [start, -depth - FRAME_WIDTH, end, -depth],
      [start, depth, end, depth + FRAME_WIDTH],
      [start, -depth, -reach, depth],
      [-BAR_WIDTH / 2, -depth, BAR_WIDTH / 2, depth],
      [reach, -depth, trayStart, depth],
      [trayEnd, -depth, end, depth],
      [trayStart, -FRAME_WIDTH / 2, trayEnd, FRAME_WIDTH / 2],
    ];
    const points = Array.from({ length: BAR - 1 }, (_, index) => {
      const [foot, tip] = POINT_COLORS[index % 2]!;
      return this.lane(layout.viewer, index + 1, foot, tip, LAYER);
    });

    this.floor = buildShape([
      ...halves.map((half) => this.rectangle(half, FELT_COLOR)),
      this.rectangle(tray, TRAY_COLOR),
      ...points,
    ]);
    this.rails = buildShape(rails.flatMap((area) => this.rail(area)));
    this.shade = buildShape([...halves, tray].flatMap((area) => this.shadeInside(area)));
  }

  draw(brush: Brush): void {
    brush.drawShape(this.floor, this.felt);
    brush.drawShape(this.rails, this.wood);
    brush.drawShape(this.shade, this.tint);
  }

  /** Lights up a point or a tray. */
  highlight(brush: Brush, side: Side, place: number, color: number): void {
    const key = [side, place, color].join();
    let shape = this.highlights.get(key);
    if (shape === undefined) {
      const [foot, tip] = [withAlpha(color, 0.6), withAlpha(color, place === OFF ? 0.3 : 0.95)];
      shape = buildShape([this.lane(side, place, foot, tip, 3 * LAYER)]);
      this.highlights.set(key, shape);
    }
    brush.drawShape(shape, this.tint);
  }

  /** The outline of a place: a triangle, or for a tray a rectangle. */
  private lane(side: Side, place: number, foot: number, tip: number, height: number): Vertex[] {
    const { pitch, depth } = this.layout;
    const { along, edge } = this.layout.laneOf(side, place);
    const half = (place === OFF ? TRAY_WIDTH : pitch) / 2;
    const base = [-half, half].map((d) => this.vertex([along + d, edge * depth, height], foot));
    if (place === OFF) {
      return [...base, ...[half, -half].map((d) => this.vertex([along + d, 0, height], tip))];
    }
    return [...base, this.vertex([along, edge * depth * (1 - POINT_LENGTH), height], tip)];
  }

  private rectangle(area: Area, color: number): Vertex[] {
    return cornersOf(area).map((corner) => this.vertex(corner, color));
  }

  /** A box, with the grain along its longer side. */
  private rail(area: Area): Vertex[][] {
    const isLengthwise = area[2] - area[0] > area[3] - area[1];
    const wooden = ([along, across]: Corner, height: number, color: number): Vertex => {
      const [long, short] = isLengthwise ? [along, across] : [across, along];
      return { ...this.vertex([along, across, height], color), uv: [long / 12, short / 6] };
    };
    const walls = edgesOf(cornersOf(area)).map(([from, to]) => [
      wooden(from, 0, RAIL_WALL_COLOR),
      wooden(to, 0, RAIL_WALL_COLOR),
      wooden(to, FRAME_HEIGHT, RAIL_WALL_COLOR),
      wooden(from, FRAME_HEIGHT, RAIL_WALL_COLOR),
    ]);
    return [
      ...walls,
      cornersOf(area).map((corner) => wooden(corner, FRAME_HEIGHT, RAIL_TOP_COLOR)),
    ];
  }

  /** The felt darkens towards the rails round it. */
  private shadeInside(area: Area): Vertex[][] {
    const [a, b, c, d] = area;
    const inner = edgesOf(
      cornersOf([a + SHADE_WIDTH, b + SHADE_WIDTH, c - SHADE_WIDTH, d - SHADE_WIDTH]),
    );
    const shaded = ([along, across]: Corner, alpha: number): Vertex =>
      this.vertex([along, across, 2 * LAYER], withAlpha(0x000000, alpha));
    return edgesOf(cornersOf(area)).map((outer, index) => [
      ...outer.map((corner) => shaded(corner, 0.45)),
      ...inner[index]!.toReversed().map((corner) => shaded(corner, 0)),
    ]);
  }

  private vertex([along, across, height]: Corner, color: number): Vertex {
    const { x, y, z } = this.layout.at(along, across, height);
    return { position: [x, y, z], uv: [along / 4, across / 4], color };
  }
}

function cornersOf([fromAlong, fromAcross, toAlong, toAcross]: Area): Corner[] {
  return [
    [fromAlong, fromAcross],
    [toAlong, fromAcross],
    [toAlong, toAcross],
    [fromAlong, toAcross],
  ];
}

function edgesOf(corners: Corner[]): [from: Corner, to: Corner][] {
  return corners.map((corner, index) => [corner, corners[(index + 1) % corners.length]!]);
}
