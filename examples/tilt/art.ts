// Every picture is computed, so the game fits any screen and needs no files.
import { Image } from 'midlet-gl';
import { BOARD_CELLS, type Level } from './levels.ts';
import { clamp } from './marble.ts';

export const GOLD = 0xffc53d;
export const MINT = 0x4ef0b4;

function mix(from: number, to: number, share: number): number {
  const amount = clamp(share, 0, 1);
  const channel = (shift: number): number =>
    Math.round(((from >> shift) & 0xff) * (1 - amount) + ((to >> shift) & 0xff) * amount) << shift;
  return channel(16) | channel(8) | channel(0);
}

type Shader = (x: number, y: number) => [color: number, opacity: number];

/** A square picture. `shade` gets the centre of each pixel, from -1 to 1 across and down. */
function render(size: number, shade: Shader): Image {
  const pixels = new Int32Array(size * size).map((_, index) => {
    const across = (pixel: number): number => ((pixel + 0.5) / size) * 2 - 1;
    const [color, opacity] = shade(across(index % size), across(Math.floor(index / size)));
    return (Math.round(clamp(opacity, 0, 1) * 255) << 24) | color;
  });
  return Image.createRGBImage(pixels, size, size, true);
}

/** How much of a pixel a shape covers, given how far inside its edge the pixel's centre is. */
function coverage(inside: number, size: number): number {
  return (inside * size) / 2 + 0.5;
}

export function marbleImage(size: number): Image {
  return render(size, (x, y) => {
    const fromLight = Math.hypot(x + 0.35, y + 0.4);
    const body = mix(0xff6b7d, 0x8c1038, fromLight - 0.3);
    return [mix(0xffffff, body, fromLight * 2.6 - 0.2), coverage(0.96 - Math.hypot(x, y), size)];
  });
}

export function shadowImage(size: number): Image {
  return render(size, (x, y) => [0x020610, 1 - Math.hypot(x, y)]);
}

export function gemImage(size: number): Image {
  return render(size, (x, y) => {
    const facet = mix(GOLD, y < 0 ? 0xffffff : 0x000000, x * y > 0 ? 0.38 : 0.05);
    return [facet, coverage((0.95 - Math.abs(x) * 1.25 - Math.abs(y)) * 0.7, size)];
  });
}

export function goalImage(size: number, isOpen: boolean): Image {
  return render(size, (x, y) => {
    const radius = Math.hypot(x, y);
    const ring = coverage(0.11 - Math.abs(radius - 0.78), size);
    if (!isOpen) return [MINT, ring * 0.4];
    return [
      mix(mix(0x03251c, MINT, radius ** 3), 0xffffff, ring * 0.6),
      coverage(0.9 - radius, size),
    ];
  });
}

/** The floor with its walls and holes, lit from the top left. */
export function boardImage(level: Level, cell: number): Image {
  const holes = level.find('O');
  const isWallAt = (x: number, y: number): boolean => level.isWall(Math.floor(x), Math.floor(y));
  const edge = 1.5 / cell;

  const wallColor = (x: number, y: number): number => {
    const top = mix(0x6f8fe8, 0x7a5fd0, (x + y) / (2 * BOARD_CELLS));
    if (!isWallAt(x, y + 2 * edge) || !isWallAt(x + edge, y)) return mix(top, 0x141a3c, 0.5);
    return isWallAt(x - edge, y) && isWallAt(x, y - edge) ? top : mix(top, 0xffffff, 0.4);
  };
  const floorColor = (x: number, y: number): number => {
    const tile = (Math.floor(x) + Math.floor(y)) % 2 === 0 ? 0x2b365c : 0x283255;
    const shade = [0.1, 0.2, 0.3].filter((reach) => isWallAt(x - reach, y - reach)).length;
    const floor = mix(tile, 0x0a0e20, shade * 0.16);
    const hole = holes.find((each) => Math.hypot(x - each.x, y - each.y) < 0.5);
    if (hole === undefined) return floor;
    const radius = Math.hypot(x - hole.x, y - hole.y);
    const lip = mix(floor, 0x8fa3e0, (x - hole.x + y - hole.y + 0.4) * (0.5 - radius) * 12);
    return mix(lip, mix(0x000000, 0x11162c, (y - hole.y) * 3), (0.42 - radius) * cell + 0.5);
  };

  return render(cell * BOARD_CELLS, (across, down) => {
    const [x, y] = [((across + 1) / 2) * BOARD_CELLS, ((down + 1) / 2) * BOARD_CELLS];
    return [isWallAt(x, y) ? wallColor(x, y) : floorColor(x, y), 1];
  });
}
