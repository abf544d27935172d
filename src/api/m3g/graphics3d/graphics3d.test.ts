import { beforeEach, describe, expect, it } from 'vitest';
import type { RendererPort } from '../../../device/ports/renderer.ts';
import { createTestPhone } from '../../../testing/test-phone.ts';
import {
  ArithmeticException,
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../../vm/runtime/exceptions.ts';
import { Image } from '../../graphics/image.ts';
import {
  Appearance,
  Background,
  Camera,
  Graphics3D,
  Group,
  Image2D,
  Light,
  Mesh,
  Transform,
  TriangleStripArray,
  VertexArray,
  VertexBuffer,
  World,
} from '../index.ts';

let g3d: Graphics3D;
let draws: number;

beforeEach(() => {
  draws = 0;
  const renderer: RendererPort = { clear() {}, draw: () => draws++, release() {}, onRestored() {} };
  createTestPhone({ host: { renderer } });
  g3d = Graphics3D.getInstance();
});

const graphics = () => Image.createImage(40, 30).getGraphics();
const viewport = () => [
  g3d.getViewportX(),
  g3d.getViewportY(),
  g3d.getViewportWidth(),
  g3d.getViewportHeight(),
];

function triangle(vertexCount = 3) {
  const vertices = new VertexBuffer();
  vertices.setPositions(new VertexArray(vertexCount, 3, 1), 1, null);
  return new Mesh(vertices, new TriangleStripArray(0, [3]), new Appearance());
}

function moved(x: number) {
  const transform = new Transform();
  transform.postTranslate(x, 0, 0);
  return transform;
}

function xOf(read: (transform: Transform) => void) {
  const transform = new Transform();
  const rows = new Float32Array(16);
  read(transform);
  transform.get(rows);
  return rows[3];
}

describe('Graphics3D', () => {
  it('is one object for each phone, with no target, camera or lights at first', () => {
    expect(Graphics3D.getInstance()).toBe(g3d);
    expect([g3d.getTarget(), g3d.getCamera(null), g3d.getLightCount()]).toEqual([null, null, 0]);
    expect([g3d.getDepthRangeNear(), g3d.getDepthRangeFar()]).toEqual([0, 1]);
    createTestPhone();
    expect(Graphics3D.getInstance()).not.toBe(g3d);
  });

  it('meets the minimum of each property', () => {
    const properties = Graphics3D.getProperties();
    expect(Object.keys(properties)).toHaveLength(14);
    expect(properties).toMatchObject({ maxLights: 8, numTextureUnits: 2 });
    expect(properties.maxViewportDimension).toBeGreaterThanOrEqual(256);
  });
});

describe('bindTarget', () => {
  it('sets the viewport to the clip, and remembers its arguments', () => {
    const g = graphics();
    g.translate(10, 5);
    g.setClip(-4, 2, 100, 8);
    g3d.bindTarget(g, false, Graphics3D.DITHER);
    expect(viewport()).toEqual([-4, 2, 34, 8]);
    expect([g3d.getTarget(), g3d.isDepthBufferEnabled(), g3d.getHints()]).toEqual([g, false, 4]);
  });

  it('takes one target at a time, and a second release does nothing', () => {
    g3d.bindTarget(graphics());
    expect(() => g3d.bindTarget(graphics())).toThrow(IllegalStateException);
    g3d.releaseTarget();
    g3d.releaseTarget();
    expect(g3d.getTarget()).toBeNull();
  });

  it('refuses what cannot be drawn on, and stays unbound', () => {
    expect(() => g3d.bindTarget(null!)).toThrow(NullPointerException);
    const targets = [
      new Group() as never,
      new Image2D(Image2D.RGB, 1, 1, [0, 0, 0]),
      new Image2D(Image2D.LUMINANCE, 1, 1),
      new Image2D(Image2D.RGB, Graphics3D.getProperties().maxViewportWidth + 1, 1),
    ];
    for (const target of targets)
      expect(() => g3d.bindTarget(target)).toThrow(IllegalArgumentException);
    expect(() => g3d.bindTarget(graphics(), true, 1)).toThrow(IllegalArgumentException);
    expect(g3d.getTarget()).toBeNull();
  });
});

describe('the viewport and the depth range', () => {
  it('can be set with no target bound', () => {
    g3d.setViewport(-5, 1000, 3, 4);
    g3d.setDepthRange(1, 0.25);
    expect(viewport()).toEqual([-5, 1000, 3, 4]);
    expect([g3d.getDepthRangeNear(), g3d.getDepthRangeFar()]).toEqual([1, 0.25]);
  });

  it('refuse values out of range', () => {
    expect(() => g3d.setViewport(0, 0, 0, 1)).toThrow(IllegalArgumentException);
    expect(() => g3d.setViewport(0, 0, 1, 100_000)).toThrow(IllegalArgumentException);
    expect(() => g3d.setDepthRange(-0.1, 1)).toThrow(IllegalArgumentException);
    expect(() => g3d.setDepthRange(0, 1.1)).toThrow(IllegalArgumentException);
  });
});

describe('the camera and the lights', () => {
  it('copy their transformations in', () => {
    const transform = moved(3);
    g3d.setCamera(new Camera(), transform);
    g3d.addLight(new Light(), transform);
    transform.setIdentity();
    expect([xOf((into) => g3d.getCamera(into)), xOf((into) => g3d.getLight(0, into))]).toEqual([
      3, 3,
    ]);
  });

  it('keep the old camera when the new one has no inverse', () => {
    const camera = new Camera();
    const flat = new Transform();
    flat.postScale(1, 0, 1);
    g3d.setCamera(camera, null);
    expect(() => g3d.setCamera(new Camera(), flat)).toThrow(ArithmeticException);
    expect(g3d.getCamera(null)).toBe(camera);
  });

  it('add lights after any empty slots', () => {
    g3d.addLight(new Light(), null);
    g3d.setLight(0, null, null);
    expect([g3d.addLight(new Light(), null), g3d.getLight(0, null)]).toEqual([1, null]);
    expect(() => g3d.addLight(null!, null)).toThrow(NullPointerException);
    expect(() => g3d.setLight(2, null, null)).toThrow(IndexOutOfBoundsException);
    expect(() => g3d.getLight(-1, null)).toThrow(IndexOutOfBoundsException);
  });

  it('are replaced by the camera and the enabled lights of a world', () => {
    const [world, group, camera, on, off] = [
      new World(),
      new Group(),
      new Camera(),
      new Light(),
      new Light(),
    ];
    for (const node of [camera, on, off]) group.addChild(node);
    group.setTranslation(2, 0, 0);
    on.setTranslation(5, 0, 0);
    off.setRenderingEnable(false);
    world.addChild(group);
    world.setActiveCamera(camera);
    g3d.addLight(new Light(), null);
    g3d.bindTarget(graphics());
    g3d.render(world);

    expect(g3d.getCamera(null)).toBe(camera);
    expect(g3d.getLight(0, null)).toBe(on);
    expect(g3d.getLightCount()).toBe(1);
    expect([xOf((into) => g3d.getCamera(into)), xOf((into) => g3d.getLight(0, into))]).toEqual([
      2, 7,
    ]);
  });
});

describe('render and clear', () => {
  it('need a target, and then a camera', () => {
    expect(() => g3d.clear(null)).toThrow(IllegalStateException);
    expect(() => g3d.render(new World())).toThrow(IllegalStateException);
    g3d.bindTarget(graphics());
    expect(() => g3d.render(triangle(), null)).toThrow(IllegalStateException);
    const world = new World();
    expect(() => g3d.render(world)).toThrow(IllegalStateException);
    world.setActiveCamera(new Camera());
    expect(() => g3d.render(world)).toThrow(IllegalStateException);
  });

  it('refuse null, and nodes that cannot be seen', () => {
    const strip = new TriangleStripArray(0, [3]);
    expect(() => g3d.render(null!)).toThrow(NullPointerException);
    expect(() => g3d.render(null!, strip, new Appearance(), null)).toThrow(NullPointerException);
    expect(() => g3d.render(new VertexBuffer(), null!, new Appearance(), null)).toThrow(
      NullPointerException,
    );
    expect(() => g3d.render(new VertexBuffer(), strip, null!, null)).toThrow(NullPointerException);
    expect(() => g3d.render(new Light(), null)).toThrow(IllegalArgumentException);
  });

  it('need a background image in the format of the target', () => {
    const world = new World();
    const background = new Background();
    const camera = new Camera();
    background.setImage(new Image2D(Image2D.RGBA, 3, 5));
    world.setBackground(background);
    world.addChild(camera);
    world.setActiveCamera(camera);
    g3d.bindTarget(graphics());
    expect(() => g3d.clear(background)).toThrow(IllegalArgumentException);
    expect(() => g3d.render(world)).toThrow(IllegalStateException);
  });

  it('check a mesh only if it is enabled, in scope and has an appearance', () => {
    const camera = new Camera();
    const broken = triangle(2);
    const group = new Group();
    group.addChild(triangle());
    group.addChild(broken);
    g3d.bindTarget(graphics());
    g3d.setCamera(camera, null);
    expect(() => g3d.render(group, null)).toThrow(IllegalStateException);
    expect(draws).toBe(0);

    broken.setScope(0);
    g3d.render(group, null);
    broken.setScope(-1);
    broken.setRenderingEnable(false);
    g3d.render(group, null);
    broken.setRenderingEnable(true);
    broken.setAppearance(0, null);
    g3d.render(group, null);
    g3d.render(broken.getVertexBuffer(), broken.getIndexBuffer(0), new Appearance(), null, 0);
    expect(draws).toBe(3);
  });

  it('draw nothing from a camera with no view volume', () => {
    const camera = new Camera();
    camera.setPerspective(60, 1, 5, 5);
    g3d.bindTarget(graphics());
    g3d.setCamera(camera, null);
    g3d.render(triangle(), null);
    expect(draws).toBe(0);
  });
});
