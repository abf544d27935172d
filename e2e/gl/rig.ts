// Runs in the page: a small phone with a real renderer, and short ways to build things to draw.
import { Image } from '../../src/api/graphics/image.ts';
import * as m3g from '../../src/api/m3g/index.ts';
import { createSuite } from '../../src/suite/create.ts';
import { Device } from '../../src/device/device.ts';
import { MemoryStorage } from '../../src/device/storage/memory-storage.ts';
import { DEFAULT_PROFILE } from '../../src/device/profiles/index.ts';
import { createRenderer, type RendererOptions } from '../../src/gl/index.ts';
import { browserTime } from '../../src/browser/time.ts';
import { loadAsset } from '../../src/browser/assets.ts';
import { ScreenView } from '../../src/browser/screen/screen-view.ts';
import { spy } from './gl-spy.ts';

export type Triple = readonly number[];

export interface Shape {
  /** Left, bottom, right and top. The default fills the view. */
  readonly box?: readonly number[];
  /** Takes the place of `box` and `z`. */
  readonly positions?: readonly Triple[];
  readonly z?: number;
  readonly color?: number;
  readonly colors?: readonly Triple[];
  readonly normals?: readonly Triple[];
  /** Left, top, right and bottom, for both units. */
  readonly uv?: readonly number[];
}

/** Positions and texture coordinates are in steps of 1 / UNIT. */
const UNIT = 64;

const renderers = new Map<string, ReturnType<typeof createRenderer>>();

/** A context and its programs take long to make, so rigs with the same options share them. */
function rendererFor(
  options: RendererOptions & { id?: string },
): ReturnType<typeof createRenderer> {
  const key = JSON.stringify(options);
  if (!renderers.has(key)) renderers.set(key, createRenderer(options));
  return renderers.get(key);
}

/** Sees from the origin down -z, without perspective: x and y from -8 to 8, z from -1 to -21. */
export class Rig {
  readonly m3g = m3g;
  readonly spy = spy;
  readonly Image = Image;
  readonly ScreenView = ScreenView;
  readonly notices: string[] = [];
  readonly device: Device;
  readonly image: Image;
  readonly g;
  readonly g3d: m3g.Graphics3D;
  readonly camera = new m3g.Camera();

  constructor(options: RendererOptions & { id?: string } = {}, width = 16, height = width) {
    const ignore = (): void => {};
    const notice = (message: string): number => this.notices.push(message);
    this.device = new Device({
      host: {
        time: browserTime,
        observer: { print: ignore, uncaught: notice, notice, missing: ignore, exited: ignore },
        present: ignore,
        loadAsset,
        storage: new MemoryStorage(),
        renderer: rendererFor(options),
      },
      suite: createSuite({ name: 'Rig', vendor: 'midlet-gl' }),
      profile: DEFAULT_PROFILE,
      screen: { width, height },
      clock: 'virtual',
      date: 0,
      frameInterval: 0,
    });
    this.device.enter();
    this.image = Image.createImage(width, height);
    this.g = this.image.getGraphics();
    this.g3d = m3g.Graphics3D.getInstance();
    this.camera.setParallel(16, 1, 1, 21);
    this.g3d.setCamera(this.camera, null);
  }

  /** Another phone, which becomes the current one. An `id` gets it a context of its own. */
  another(options: RendererOptions & { id?: string }, width = 16, height = width): Rig {
    return new Rig(options, width, height);
  }

  /** Calls setters: `{ linear: [1, 2] }` is `setLinear(1, 2)`. */
  set<T extends object>(object: T, settings: Record<string, unknown>): T {
    for (const [name, value] of Object.entries(settings)) {
      const setter = Reflect.get(object, `set${name[0]!.toUpperCase()}${name.slice(1)}`);
      Reflect.apply(setter, object, Array.isArray(value) ? value : [value]);
    }
    return object;
  }

  look(settings: Record<string, unknown> = {}): m3g.Appearance {
    return this.set(new m3g.Appearance(), settings);
  }

  compositing(settings: Record<string, unknown>): m3g.Appearance {
    return this.look({ compositingMode: this.set(new m3g.CompositingMode(), settings) });
  }

  /** The colours are ambient, diffuse, emissive and specular. */
  material(colors: readonly number[], shininess = 0): m3g.Material {
    const material = this.set(new m3g.Material(), { shininess });
    colors.forEach((color, i) => material.setColor(m3g.Material.AMBIENT << i, color));
    return material;
  }

  /** Adds a light at `position` whose z axis points along `axis`. */
  light(
    settings: Record<string, unknown>,
    axis: Triple = [0, 0, 1],
    position: Triple = [0, 0, 0],
  ): m3g.Light {
    const light = this.set(new m3g.Light(), settings);
    const transform = new m3g.Transform();
    transform.set([0, 1, 2].flatMap((i) => [0, 0, axis[i]!, position[i]!]).concat(0, 0, 0, 1));
    this.g3d.addLight(light, transform);
    return light;
  }

  array(values: readonly Triple[], bytes = 2, scale = 1): m3g.VertexArray {
    const array = new m3g.VertexArray(values.length, values[0]!.length, bytes);
    const type = bytes === 1 ? Int8Array : Int16Array;
    array.set(0, values.length, type.from(values.flat().map((value) => Math.round(value * scale))));
    return array;
  }

  /** One strip: top left, bottom left, top right, bottom right. One normal serves for all four. */
  vertices(shape: Shape = {}): m3g.VertexBuffer {
    const { box = [-8, -8, 8, 8], z = -11, color = -1, colors, normals = [[0, 0, 1]] } = shape;
    const corners = ([left, bottom, right, top]: Triple): Triple[] => [
      [left!, top!],
      [left!, bottom!],
      [right!, top!],
      [right!, bottom!],
    ];
    const positions = shape.positions ?? corners(box).map((corner) => [...corner, z]);
    const vertices = new m3g.VertexBuffer();
    vertices.setPositions(this.array(positions, 2, UNIT), 1 / UNIT, null);
    vertices.setNormals(this.array(positions.map((_, i) => normals[i % normals.length]!)));
    vertices.setDefaultColor(color);
    if (colors !== undefined) vertices.setColors(this.array(colors, 1));
    const [left, top, right, bottom] = shape.uv ?? [0, 0, 1, 1];
    const texCoords = this.array(
      corners([left!, bottom!, right!, top!]).slice(0, positions.length),
      2,
      UNIT,
    );
    for (const unit of [0, 1]) vertices.setTexCoords(unit, texCoords, 1 / UNIT, null);
    return vertices;
  }

  mesh(shape: Shape = {}, appearance = this.look()): m3g.Mesh {
    const vertices = this.vertices(shape);
    const strip = new m3g.TriangleStripArray(0, [vertices.getVertexCount()]);
    return new m3g.Mesh(vertices, strip, appearance);
  }

  /** A dome that fills the view, whose normal at (x, y) is that of a ball of radius 12. */
  dome(appearance: m3g.Appearance, cells = 32): m3g.Mesh {
    const points: Triple[] = [];
    const indices: number[] = [];
    for (let row = 0; row <= cells; row++) {
      for (let column = 0; column <= cells; column++) {
        const x = (16 * column) / cells - 8;
        const y = 8 - (16 * row) / cells;
        if (row < cells) indices.push(points.length, points.length + cells + 1);
        points.push([x, y, Math.sqrt(144 - x * x - y * y)]);
      }
    }
    const vertices = new m3g.VertexBuffer();
    const array = this.array(points, 2, 1024);
    vertices.setPositions(array, 1 / 1024, [0, 0, -15]);
    vertices.setNormals(array);
    vertices.setTexCoords(0, array, 1 / 16384, [0.5, 0.5, 0]);
    const strips = new Array<number>(cells).fill(2 * (cells + 1));
    return new m3g.Mesh(vertices, new m3g.TriangleStripArray(indices, strips), appearance);
  }

  group(...children: m3g.Node[]): m3g.Group {
    const group = new m3g.Group();
    for (const child of children) group.addChild(child);
    return group;
  }

  /** An RGB image from rows of letters, as `picture` gives them. */
  letters(...rows: string[]): m3g.Image2D {
    const bytes = rows
      .join('')
      .split('')
      .flatMap((letter) => channels(COLORS[letter]!));
    return new m3g.Image2D(m3g.Image2D.RGB, rows[0]!.length, rows.length, bytes);
  }

  /** Binds, draws and releases. */
  frame(draw: () => void, depthBuffer = true, hints = 0): this {
    this.g3d.bindTarget(this.g, depthBuffer, hints);
    try {
      draw();
    } finally {
      this.g3d.releaseTarget();
    }
    return this;
  }

  /** A frame of nodes, one after another, on a background colour. */
  show(nodes: m3g.Node | readonly m3g.Node[], color = 0): this {
    return this.frame(() => {
      this.g3d.clear(this.set(new m3g.Background(), { color }));
      for (const node of [nodes].flat()) this.g3d.render(node, null);
    });
  }

  pixel(x = 8, y = 8): number[] {
    return channels(this.image.surface.snapshot()[y * this.image.getWidth() + x]!);
  }

  /** Red, green and blue of every pixel. */
  pixels(): number[] {
    return [...this.image.surface.snapshot()].flatMap(channels);
  }

  /** Every `step`th pixel as a letter for its colour, or `?`, row by row. */
  picture(step = 1, surface = this.image.surface): string[] {
    const pixels = surface.snapshot();
    const letterOf = (pixel: number): string =>
      Object.keys(COLORS).find((letter) => (COLORS[letter]! | 0xff000000) === (pixel | 0)) ?? '?';
    const every = (size: number): number[] =>
      Array.from({ length: size / step }, (_, i) => i * step);
    return every(surface.height).map((y) =>
      every(surface.width)
        .map((x) => letterOf(pixels[y * surface.width + x]!))
        .join(''),
    );
  }
}

const COLORS: Readonly<Record<string, number>> = {
  '.': 0x000000,
  R: 0xff0000,
  G: 0x00ff00,
  B: 0x0000ff,
  Y: 0xffff00,
  W: 0xffffff,
};

function channels(color: number): number[] {
  return [(color >> 16) & 0xff, (color >> 8) & 0xff, color & 0xff];
}
