import { beforeAll, describe, expect, it } from 'vitest';
import { LookupMaterial, Transform } from '../../../src/api/m3g/index.ts';
import { createTestPhone } from '../../../src/testing/test-phone.ts';
import { Context3D } from './context-3d.ts';
import { PIECE_SLICES } from './shapes.ts';

let context;

beforeAll(() => {
  createTestPhone();
  context = new Context3D();
  context.init(240, 320);
});

/** Six times the signed volume between each triangle and the origin. */
function volumes(vertices) {
  const corners = new Float32Array(vertices.getVertexCount() * 4);
  new Transform().transform(vertices.getPositions(null), corners, true);
  return Array.from({ length: vertices.getVertexCount() / 3 }, (_, triangle) => {
    const [a, b, c, , d, e, f, , g, h, i] = corners.subarray(triangle * 12);
    return a * (e * i - f * h) - b * (d * i - f * g) + c * (d * h - e * g);
  });
}

describe('Context3D', () => {
  it('has pieces of 4 triangles for each slice, and dice of 44', () => {
    expect(context.getPieceIndexBuffer().getIndexCount()).toBe(3 * 4 * PIECE_SLICES);
    expect(context.getDiceIndexBuffer().getIndexCount()).toBe(3 * 44);
  });

  it('turns every triangle of them outwards', () => {
    expect(Math.min(...volumes(context.getPieceVertexBuffer()))).toBeGreaterThan(0);
    expect(Math.min(...volumes(context.getDiceVertexBuffer()))).toBeGreaterThan(0);
  });

  it('lays the table on the screen, a unit to a pixel', () => {
    expect(context.toScreenCoordinateX(-120, 0)).toBeCloseTo(0);
    expect(context.toScreenCoordinateY(160, 0)).toBeCloseTo(0);
  });

  it('doubles what is half way to the eye, with its field of view across the screen', () => {
    const eye = 120 / Math.tan((Context3D.FOVY / 2) * (Math.PI / 180));
    expect(context.toScreenCoordinateX(30, eye / 2)).toBeCloseTo(120 + 60);
  });

  it.each([-50, 0, 80])('converts to the screen and back at depth %i', (z) => {
    expect(context.to3DCoordinateX(context.toScreenCoordinateX(37, z), z)).toBeCloseTo(37);
    expect(context.to3DCoordinateY(context.toScreenCoordinateY(-91, z), z)).toBeCloseTo(-91);
  });

  it('throws a shadow further in proportion to the height', () => {
    const offset = context.getShadowProjectionDeltaX(10);
    expect(offset).toBeGreaterThan(0);
    expect(context.getShadowProjectionDeltaX(30)).toBeCloseTo(3 * offset);
  });

  it('makes a see-through shadow with an empty border', () => {
    const alphas = [...Context3D.createShadowRGB(16, 3)].map((pixel) => pixel >>> 24);
    const middleRow = alphas.slice(8 * 16, 9 * 16);
    expect(middleRow.map((alpha) => (alpha > 0 ? 'x' : '.')).join('')).toBe('...xxxxxxxxxx...');
    expect(Math.max(...alphas)).toBeLessThan(255);
  });

  it("gives pieces their side's texture, and the lookup-table material if they are glossy", () => {
    expect(context.getPieceAppearance(false).getTexture(0)).toBe(context.getTexture(false));
    expect(context.getPieceAppearance(true).getMaterial()).toBeInstanceOf(LookupMaterial);
    context.isGlossy = false;
    expect(context.getPieceAppearance(true).getMaterial()).not.toBeInstanceOf(LookupMaterial);
  });
});
