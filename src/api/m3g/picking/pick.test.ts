import { describe, expect, it } from 'vitest';
import { IllegalArgumentException, IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { Appearance } from '../appearance/appearance.ts';
import { CompositingMode } from '../appearance/compositing-mode.ts';
import { Image2D } from '../appearance/image2d.ts';
import { PolygonMode } from '../appearance/polygon-mode.ts';
import { Texture2D } from '../appearance/texture2d.ts';
import { TriangleStripArray } from '../geometry/triangle-strip-array.ts';
import { Camera } from '../nodes/camera.ts';
import type { Group } from '../nodes/group.ts';
import { Mesh } from '../nodes/mesh.ts';
import { MorphingMesh } from '../nodes/morphing-mesh.ts';
import { Sprite3D } from '../nodes/sprite3d.ts';
import {
  expectClose,
  filled,
  groupOf,
  SQUARE,
  squareAt,
  vertexArrayOf,
  verticesAt,
} from '../../../testing/m3g/fixtures.ts';
import { RayIntersection } from './ray-intersection.ts';

/** Casts a ray of length 2 from (x, y, 0) along -Z. */
function castDown(group: Group, x = 0, y = 0, scope = -1) {
  const result = new RayIntersection();
  group.pick(scope, x, y, 0, 0, 0, -2, result);
  return result;
}

describe('picking along a ray', () => {
  it('finds the nearest mesh ahead, at a distance in lengths of the ray', () => {
    const near = squareAt(-1);
    const scaled = groupOf(near);
    scaled.setScale(1, 1, 3);
    const result = castDown(groupOf(squareAt(-8), scaled, squareAt(-9), squareAt(1)));
    expect(result.getIntersected()).toBe(near);
    expect(result.getDistance()).toBeCloseTo(1.5);
    expect(filled(6, (out) => result.getRay(out))).toEqual([0, 0, 0, 0, 0, -2]);
  });

  it('leaves the result alone on a miss', () => {
    const result = castDown(groupOf(squareAt(-1)), 1.01);
    expect(result.getIntersected()).toBeNull();
    expect(filled(6, (out) => result.getRay(out))).toEqual([0, 0, 0, 0, 0, 1]);
  });

  it('passes what is disabled, out of scope, flat or without appearance, but not the unseen', () => {
    const meshes = [-1, -2, -3, -4, -5].map(squareAt);
    const disabled = groupOf(meshes[0]!);
    disabled.setPickingEnable(false);
    meshes[1]!.setScope(2);
    meshes[2]!.setAppearance(0, null);
    meshes[3]!.setScale(0, 0, 0);
    meshes[4]!.setRenderingEnable(false);
    const group = groupOf(disabled, ...meshes.slice(1));
    groupOf(group).setPickingEnable(false);
    expect(castDown(group, 0, 0, 1).getIntersected()).toBe(meshes[4]);
  });

  it.each([
    ['CULL_BACK', 'WINDING_CCW', true, false],
    ['CULL_BACK', 'WINDING_CW', false, true],
    ['CULL_FRONT', 'WINDING_CCW', false, true],
    ['CULL_NONE', 'WINDING_CW', true, true],
  ] as const)('respects %s with %s', (culling, winding, fromAbove, fromBelow) => {
    const [mesh, mode] = [squareAt(0), new PolygonMode()];
    mode.setCulling(PolygonMode[culling]);
    mode.setWinding(PolygonMode[winding]);
    mesh.getAppearance(0)!.setPolygonMode(mode);
    const group = groupOf(mesh);
    expect(group.pick(-1, 0.5, 0.5, 1, 0, 0, -1, null)).toBe(fromAbove);
    expect(group.pick(-1, 0.5, 0.5, -1, 0, 0, 1, null)).toBe(fromBelow);
  });

  it('culls a mirrored mesh by the winding in its own coordinates', () => {
    const mirrored = squareAt(-1);
    mirrored.setScale(-1, 1, 1);
    expect(castDown(groupOf(mirrored)).getIntersected()).toBe(mirrored);
  });

  it('tells the submesh, the unit normal and the transformed texture coordinates', () => {
    const vertices = verticesAt(SQUARE);
    vertices.setNormals(vertexArrayOf([0, 0, 40, 40, 0, 40, 0, 0, 40, 40, 0, 40]));
    vertices.setTexCoords(1, vertexArrayOf([0, 0, 4, 0, 0, 4, 4, 4], 2), 0.25, [1, 0]);
    const [appearance, texture] = [new Appearance(), new Texture2D(new Image2D(Image2D.RGB, 1, 1))];
    texture.setScale(2, 1, 1);
    appearance.setTexture(1, texture);
    const halves = [new TriangleStripArray(0, [3]), new TriangleStripArray([2, 1, 3], [3])];

    const hit = castDown(groupOf(new Mesh(vertices, halves, [appearance, appearance])), 0.5, 0);
    expect(hit.getSubmeshIndex()).toBe(1);
    expectClose([hit.getNormalX(), hit.getNormalY(), hit.getNormalZ()], [0.6, 0, 0.8]);
    expectClose([hit.getTextureS(1), hit.getTextureT(1)], [3.5, 0.5]);
  });

  it('meets a mesh as it is morphed', () => {
    const { vertices, submeshes, appearances } = squareAt(0);
    const lowered = verticesAt(SQUARE.map((value, i) => (i % 3 === 2 ? -8 : value)));
    const mesh = new MorphingMesh(vertices, [lowered], submeshes, appearances);
    mesh.setWeights([0.5]);
    expect(castDown(groupOf(mesh)).getDistance()).toBeCloseTo(2);
  });

  it.each([3, -3])('meets the outermost vertex, under a bias and a scale of %i', (scale) => {
    const mesh = squareAt(0);
    const vertices = mesh.getVertexBuffer();
    vertices.setPositions(vertexArrayOf([1, 1, 1, 3, 1, 1, 1, 3, 1, 3, 3, 1]), scale, [50, 0, -7]);
    const hit = castDown(groupOf(mesh), 50 + 3 * scale, 3 * scale);
    expect(hit.getIntersected()).toBe(mesh);
    expect(hit.getDistance()).toBeCloseTo((7 - scale) / 2);
  });

  it('meets vertices where they are now, not where the last ray found them', () => {
    const mesh = squareAt(-1);
    const group = groupOf(mesh);
    expect(castDown(group, 20).getIntersected()).toBeNull();
    const moved = SQUARE.map((value, i) => (i % 3 === 0 ? value + 20 : value));
    mesh.getVertexBuffer().getPositions(null)!.set(0, 4, moved);
    expect(castDown(group, 20).getIntersected()).toBe(mesh);
  });

  it('refuses a ray without direction, and an index beyond the vertices', () => {
    const broken = new Mesh(verticesAt(SQUARE), new TriangleStripArray(0, [5]), new Appearance());
    expect(() => groupOf().pick(-1, 0, 0, 0, 0, 0, 0, null)).toThrow(IllegalArgumentException);
    expect(() => castDown(groupOf(broken))).toThrow(IllegalStateException);
  });
});

describe('picking through a camera', () => {
  /** At z = 2, with its near plane at z = 1 and its far plane at z = -9. */
  function lookAt(group: Group, x: number, y: number) {
    const [camera, result] = [new Camera(), new RayIntersection()];
    camera.setPerspective(90, 1, 1, 11);
    camera.setTranslation(0, 0, 2);
    group.addChild(camera);
    group.pick(-1, x, y, camera, result);
    return result;
  }

  /** Covers the middle half of the view. Its left pixel is clear and its right one opaque. */
  function sprite(scaled = true) {
    const [appearance, mode] = [new Appearance(), new CompositingMode()];
    mode.setAlphaThreshold(0.5);
    appearance.setCompositingMode(mode);
    const result = new Sprite3D(scaled, new Image2D(Image2D.ALPHA, 2, 1, [0, 255]), appearance);
    result.setScale(2, 2, 2);
    return result;
  }

  it('casts from the near plane to the far plane, with y downwards', () => {
    const result = lookAt(groupOf(squareAt(0)), 0.6, 0.3);
    expectClose(
      filled(6, (out) => result.getRay(out)),
      [0.2, 0.4, 1, 2, 4, -10],
    );
    expect(result.getDistance()).toBeCloseTo(0.1);
  });

  it('meets a scaled sprite as if it faced the camera', () => {
    const turned = sprite();
    turned.setOrientation(90, 0, 1, 0);
    const result = lookAt(groupOf(squareAt(-0.1), turned), 0.7, 0.3);
    expect(result.getIntersected()).toBe(turned);
    expectClose(
      [result.getDistance(), result.getTextureS(0), result.getTextureT(0)],
      [0.1, 0.9, 0.1],
    );
    expect(lookAt(groupOf(sprite()), 0.76, 0.5).getIntersected()).toBeNull();
  });

  it('passes through pixels that fail the alpha test, mirrored or not', () => {
    expect(lookAt(groupOf(sprite()), 0.3, 0.5).getIntersected()).toBeNull();
    const mirrored = sprite();
    mirrored.setCrop(0, 0, -2, 1);
    expect(lookAt(groupOf(mirrored), 0.3, 0.5).getIntersected()).toBe(mirrored);
  });

  it('ignores unscaled sprites, as a plain ray does all sprites', () => {
    expect(lookAt(groupOf(sprite(false)), 0.5, 0.5).getIntersected()).toBeNull();
    expect(groupOf(sprite()).pick(-1, 0.5, 0, 1, 0, 0, -1, null)).toBe(false);
  });

  it('needs the camera in the same scene graph', () => {
    expect(() => groupOf().pick(-1, 0, 0, new Camera(), null)).toThrow(IllegalStateException);
  });
});
