// A busy frame of a 2D game, and the plain loop that it is measured against. Runs in the page.
import { LayerManager, Sprite, TiledLayer } from '../../src/api/game/index.ts';
import { Font, type Graphics, Image } from '../../src/api/graphics/index.ts';
import { Device, type DeviceOptions } from '../../src/device/device.ts';
import { DEFAULT_PROFILE } from '../../src/device/profiles/index.ts';

const WIDTH = 240;
const HEIGHT = 320;
const TILE = 16;
const SPRITE = 32;
const SPRITES = 200;
const FRAMES = 4;
const TEXT = 'Score 0123456  Lives 3  Level 12';
const LINES = 4;
/** Short enough that some batches run without the system giving the processor to another program. */
const BATCH_MS = 2;
const BATCHES = 400;

export interface FrameTimes {
  /** In milliseconds for each frame, a figure for each batch. */
  readonly drawing: number[];
  readonly copying: number[];
}

function imageOf(width: number, height: number, colorAt: (x: number, y: number) => number): Image {
  const rgb = new Int32Array(width * height).map((_, at) =>
    colorAt(at % width, Math.floor(at / width)),
  );
  return Image.createRGBImage(rgb, width, height, true);
}

/** A disc that fills its frame, and fades out over the last `softness` pixels of its radius. */
function discColor(x: number, y: number, softness: number): number {
  const distance = Math.hypot((x % SPRITE) + 0.5 - SPRITE / 2, y + 0.5 - SPRITE / 2);
  const alpha = Math.max(0, Math.min(1, (SPRITE / 2 - distance) / softness));
  return (Math.round(alpha * 255) << 24) | (x << 16) | (y << 11) | 0x80;
}

function createScene(softness: number): (graphics: Graphics, time: number) => void {
  const layers = new LayerManager();
  const discs = imageOf(SPRITE * FRAMES, SPRITE, (x, y) => discColor(x, y, softness));
  const sprites = Array.from({ length: SPRITES }, (_, index) => {
    const sprite = new Sprite(discs, SPRITE, SPRITE);
    sprite.setTransform(index % 8);
    layers.append(sprite);
    return sprite;
  });

  const tiles = imageOf(TILE * 8, TILE * 8, (x, y) => 0xff000000 | (x << 17) | (y << 9));
  const map = new TiledLayer(40, 40, tiles, TILE, TILE);
  for (let cell = 0; cell < 40 * 40; cell++)
    map.setCell(cell % 40, Math.floor(cell / 40), 1 + ((cell * 7) % 64));
  layers.append(map);

  return (graphics, time) => {
    map.setPosition(-(time % 97), -(time % 89));
    sprites.forEach((sprite, index) => {
      sprite.setPosition(
        (index * 37 + time) % (WIDTH - SPRITE),
        (index * 53 + time) % (HEIGHT - SPRITE),
      );
      sprite.nextFrame();
    });
    layers.paint(graphics, 0, 0);
    for (let line = 0; line < LINES; line++) graphics.drawString(TEXT, 2, line * 20, 0);
  };
}

function copy(source: Uint32Array, target: Uint32Array, count: number): void {
  for (let left = count; left > 0; left -= target.length) {
    const end = Math.min(left, target.length);
    for (let index = 0; index < end; index++) target[index] = source[index]!;
  }
}

let clock = 0;

function timeBatch(frame: (time: number) => void): number {
  const start = performance.now();
  let frames = 0;
  while (performance.now() - start < BATCH_MS) frame(clock + frames++);
  clock += frames;
  return (performance.now() - start) / frames;
}

/** The plain loop writes as many pixels as the map, the sprites' frames and the text's boxes have. */
export function measureFrames(softness: number): FrameTimes {
  // Drawing needs a phone only for the size of its fonts, so this one's host is empty.
  const screen = { width: WIDTH, height: HEIGHT };
  new Device({
    profile: DEFAULT_PROFILE,
    screen,
    clock: 'virtual',
    date: 0,
    host: { observer: {} },
  } as DeviceOptions).enter();

  const drawScene = createScene(softness);
  const graphics = Image.createImage(WIDTH, HEIGHT).getGraphics();
  const font = Font.getDefaultFont();
  const count =
    WIDTH * HEIGHT + SPRITES * SPRITE * SPRITE + LINES * font.stringWidth(TEXT) * font.getHeight();
  const buffers = [0, 1].map(() => new Uint32Array(WIDTH * HEIGHT).fill(0xff336699));

  const times: FrameTimes = { drawing: [], copying: [] };
  for (let batch = 0; batch < BATCHES; batch++) {
    times.drawing.push(timeBatch((time) => drawScene(graphics, time)));
    times.copying.push(
      timeBatch((time) => copy(buffers[time % 2]!, buffers[1 - (time % 2)]!, count)),
    );
  }
  return times;
}
