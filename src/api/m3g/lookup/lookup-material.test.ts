import { beforeEach, describe, expect, it } from 'vitest';
import type { Device } from '../../../device/device.ts';
import { createTestPhone } from '../../../testing/test-phone.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { Image } from '../../graphics/image.ts';
import { ByteArrayInputStream } from '../../io/byte-array-input-stream.ts';
import { ByteArrayOutputStream } from '../../io/byte-array-output-stream.ts';
import { PhoneInput } from '../../lcdui/input.ts';
import {
  AnimationController,
  AnimationTrack,
  Appearance,
  Camera,
  Graphics3D,
  KeyframeSequence,
  Light,
  LookupMaterial,
  Material,
  Transform,
  TriangleStripArray,
  VertexArray,
  VertexBuffer,
} from '../index.ts';
import { noise } from './noise.ts';

let device: Device;

beforeEach(() => {
  device = createTestPhone().device;
});

/** Draws with the material under one light, whose z axis and position are both `place`. */
function light(material: LookupMaterial, [x, y, z] = [1, 1, 1], source = new Light()) {
  const g3d = Graphics3D.getInstance();
  const transform = new Transform();
  transform.set([0, 0, x!, x!, 0, 0, y!, y!, 0, 0, z!, z!, 0, 0, 0, 1]);
  const vertices = new VertexBuffer();
  vertices.setPositions(new VertexArray(3, 3, 1), 1, null);
  const appearance = new Appearance();
  appearance.setMaterial(material);
  g3d.resetLights();
  g3d.addLight(source, transform);
  g3d.setCamera(new Camera(), null);
  g3d.bindTarget(Image.createImage(1, 1).getGraphics());
  g3d.render(vertices, new TriangleStripArray(0, [3]), appearance, null);
  g3d.releaseTarget();
  return material;
}

const worked = (exponent = 1) =>
  new LookupMaterial()
    .setDiffuse(0.8, 0.4, 0.2, exponent)
    .setSpecular(1, 1, 1, 10)
    .setAmbient(0.1, 0.1, 0.1);

function colorsOf(material: LookupMaterial) {
  const [diffuse, specular, ambient] = [
    [0, 0, 0, 0],
    [0, 0, 0, 0],
    [0, 0, 0],
  ] as number[][];
  material.getDiffuse(diffuse!);
  material.getSpecular(specular!);
  material.getAmbient(ambient!);
  return [diffuse, specular, ambient].flat();
}

function playTrack(material: LookupMaterial, property: number, value: number[]) {
  const sequence = new KeyframeSequence(1, value.length, KeyframeSequence.STEP);
  sequence.setKeyframe(0, 0, value);
  sequence.setDuration(1);
  const track = new AnimationTrack(sequence, property);
  track.setController(new AnimationController());
  material.addAnimationTrack(track);
  material.animate(0);
}

function saved(material: LookupMaterial) {
  const output = new ByteArrayOutputStream();
  expect(material.saveLookupTable(output)).toBe(true);
  return Buffer.from(output.toByteArray().buffer);
}

describe('LookupMaterial', () => {
  it('starts white, opaque and in table mode, with an empty table', () => {
    const material = new LookupMaterial();
    expect(material).toMatchObject({
      tableMode: true,
      isDoubleSided: false,
      anisotropic: false,
      noiseF: 1,
      noiseA: 0,
    });
    expect([material.resP, material.res, material.countTable()]).toEqual([0, 0, 0]);
    expect([material.getTransparency(), material.hasTexture()]).toEqual([1, false]);
    expect(colorsOf(material)).toEqual([1, 1, 1, 1, 0, 0, 0, 1, 0, 0, 0]);
  });

  it.each([
    [3, [2, 3, 4, 1, 0, 0, 0, 1, 0, 0, 0]],
    [4, [2, 3, 4, 5, 0, 0, 0, 1, 0, 0, 0]],
    [7, [2, 3, 4, 1, 5, 6, 7, 8, 0, 0, 0]],
    [8, [2, 3, 4, 5, 6, 7, 8, 9, 0, 0, 0]],
    [10, [2, 3, 4, 1, 5, 6, 7, 8, 9, 10, 11]],
    [11, [2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12]],
  ])('takes %i numbers as colours, and then has a table of 7 bits', (count, expected) => {
    const numbers = Array.from({ length: count }, (_, i) => i + 2) as [number, number, number];
    const material = new LookupMaterial().setColor(...numbers);
    expect(colorsOf(material)).toEqual(expected);
    expect([material.resP, material.res]).toEqual([7, 128]);
  });

  it('refuses other counts of numbers, and tables too small or too large', () => {
    const material = new LookupMaterial();
    expect(() => material.setColor(...([1, 1, 1, 1, 1] as never as [1, 1, 1]))).toThrow(
      IllegalArgumentException,
    );
    for (const bits of [1, 11, 2.5])
      expect(() => material.initTable(bits)).toThrow(IllegalArgumentException);
  });

  it('follows the setters of an ordinary material', () => {
    const material = new LookupMaterial().setColor(Material.DIFFUSE | Material.AMBIENT, 0x33ff0066);
    material.setShininess(9);
    expect(colorsOf(material)).toEqual([1, 0, 0.4, 1, 0, 0, 0, 9, 1, 0, 0.4]);
    expect(material.getTransparency()).toBe(0.2);
  });

  it('answers the getters of an ordinary material, with colours clamped', () => {
    const material = worked().setSpecular(2, 1, -1, 10).setTransparency(0.6);
    const targets = [Material.DIFFUSE, Material.SPECULAR, Material.EMISSIVE];
    expect(targets.map((target) => material.getColor(target))).toEqual([0x99cc6633, 0xffff00, 0]);
    expect(material.getShininess()).toBe(10);
  });

  it('keeps its colour while its alpha is animated, and its alpha while its colour is', () => {
    const fading = worked();
    playTrack(fading, AnimationTrack.ALPHA, [0.2]);
    expect(colorsOf(fading).slice(0, 3)).toEqual([0.8, 0.4, 0.2]);
    expect(fading.getTransparency()).toBe(0.2);

    const changing = worked().setTransparency(0.6);
    playTrack(changing, AnimationTrack.DIFFUSE_COLOR, [0, 1, 0]);
    expect(colorsOf(changing).slice(0, 3)).toEqual([0, 1, 0]);
    expect(changing.getTransparency()).toBe(0.6);
  });

  it('gives a duplicate a table of its own', () => {
    const material = light(worked());
    const copy = material.duplicate();
    copy.setTable(1, 2, 0, 5);
    expect([copy.getTable(1, 2, 0), material.getTable(1, 2, 0)]).toEqual([5, 0]);
    expect(copy.lookUp(0, 0, 1)).toBe(0xff905537);
  });
});

describe('the table', () => {
  it.each([
    [[0, 0, 1], 1, [64, 64, 0], 0xff905537],
    [[0, 0, 1], 2, [64, 64, 0], 0xff4c3326],
    [[1, 1, 1], 1, [100, 28, 0], 0xffe7814e],
    [[1, 1, 2.732], 1, [84, 44, 0], 0xffffffff],
    [[0, 0, -1], 1, [64, 64, 1], 0xff1a1a1a],
  ] as const)(
    'has the worked value for normal %j and exponent %i',
    (normal, exponent, cell, entry) => {
      const material = light(worked(exponent));
      expect(material.lookUp(normal[0], normal[1], normal[2])).toBe(entry);
      expect(material.getTable(cell[0], cell[1], cell[2])).toBe(entry);
      expect(material.countTable()).toBe(1);
    },
  );

  it('reads 0 and drops writes out of range, or with table mode off', () => {
    const material = light(worked());
    material.setTable(128, 0, 0, 1);
    material.setTable(0, -1, 1, 1);
    material.tableMode = false;
    material.setTable(0, 0, 0, 1);
    material.initTable(3);
    // With the exact normal c is 1, and the highlight is (1 / √3) ** 10.
    expect(material.lookUp(1, 1, 1)).toBe(0xffe6804d);
    expect([material.getTable(0, 0, 2), material.countTable(), material.resP]).toEqual([0, 0, 7]);
  });

  it('fills 500 positions every 20 ms from the first draw, and again after each recache', async () => {
    const material = worked();
    await device.loop.runFor(100);
    expect(material.countTable()).toBe(0);
    light(material);
    await device.loop.runFor(70);
    expect(material.countTable()).toBe(1500);
    await device.loop.runFor(1400);
    expect(material.countTable()).toBe(32768);
    expect(material.recache().countTable()).toBe(0);
    await device.loop.runFor(1400);
    expect(material.getTable(100, 28, 0)).toBe(0xffe7814e);
  });

  it('does not fill while the user drags', async () => {
    const material = light(worked());
    const input = new PhoneInput(device);
    input.pointerDown(1, 1);
    await device.loop.runFor(90);
    expect(material.countTable()).toBe(0);
    input.pointerUp(1, 1);
    await device.loop.runFor(20);
    expect(material.countTable()).toBe(500);
  });

  it('drops computed entries when lights or fields change, and keeps those that were set', () => {
    const material = light(worked());
    material.setTable(0, 0, 0, 0xff123456);
    material.lookUp(0, 0, 1);
    expect(light(material).countTable()).toBe(2);
    expect(light(material, [0, 0, 1]).countTable()).toBe(1);
    material.lookUp(0, 0, 1);
    material.noiseA = 1;
    expect([material.countTable(), material.getTable(0, 0, 0)]).toEqual([1, 0xff123456]);
  });

  it('does not depend on the order of filling', () => {
    const [inOrder, onDemand] = [0, 1].map(() =>
      light(Object.assign(worked(), { anisotropic: true, noiseA: 1 })),
    );
    for (let i = 0; i < 500; i++) onDemand!.lookUp(Math.sin(i), Math.cos(3 * i), Math.sin(7 * i));
    expect(saved(onDemand!).equals(saved(inOrder!))).toBe(true);
  });

  it('lights an anisotropic cell by the sines of its angles', () => {
    const material = light(
      Object.assign(new LookupMaterial().setColor(1, 0, 0, 0, 1, 0, 2), { anisotropic: true }),
      [0, 3, 4],
    );
    // L·q = 0.8, so d = 0.6. H is along (0, 0.6, 2.8), so h² = 0.64 × 0.36 / 8.2.
    const entry = material.lookUp(0, 0, 1);
    expect(Math.abs(((entry >> 16) & 0xff) - 153)).toBeLessThanOrEqual(1);
    expect(entry & 0xffff).toBe(Math.trunc((255 * 0.64 * 0.36) / 8.2) << 8);
  });

  it('sees an omni light from the origin of the mesh, and no ambient light', () => {
    const source = new Light();
    source.setMode(Light.OMNI);
    source.setAttenuation(0, 0.5, 0);
    expect(light(new LookupMaterial(), [0, 3, 4], source).lookUp(0, 0, 1) & 0xff).toBe(
      Math.trunc((255 * 0.8) / 2.5),
    );
    source.setMode(Light.AMBIENT);
    expect(light(new LookupMaterial(), [0, 3, 4], source).lookUp(0, 0, 1)).toBe(0xff000000);
  });
});

describe('noise', () => {
  it('is 0 at whole coordinates, and smooth but not flat between them', () => {
    const along = Array.from({ length: 401 }, (_, i) => noise(i / 100 - 2, 0.3, -1.6));
    const steps = along.slice(1).map((value, i) => Math.abs(value - along[i]!));
    expect(noise(3, -2, 7)).toBeCloseTo(0, 12);
    expect(Math.max(...steps)).toBeLessThan(0.03);
    expect(Math.max(...along) - Math.min(...along)).toBeGreaterThan(0.2);
  });
});

describe('a saved table', () => {
  it('is its bits, then its entries in table order', () => {
    const bytes = saved(light(worked()));
    expect([bytes.length, bytes.readUInt32BE(0)]).toEqual([4 + 4 * 32768, 7]);
    expect(bytes.readUInt32BE(4 + 4 * 12828)).toBe(0xffe7814e);
  });

  it('loads whole, and outlasts other lights', () => {
    const material = new LookupMaterial();
    const bytes = new Int8Array(saved(light(worked())));
    expect(material.loadLookupTable(new ByteArrayInputStream(bytes))).toBe(true);
    light(material, [0, 0, -1]);
    expect([material.resP, material.countTable()]).toEqual([7, 32768]);
    expect(material.getTable(64, 64, 0)).toBe(0xff905537);
  });

  it('loads from a Java object stream too', () => {
    const body = Buffer.alloc(4 * 33);
    body.writeUInt32BE(0xff010203, 4 * ((1 * 4 + 2) * 4 + 3));
    body.writeUInt32BE(2, 4 * 32);
    const header = Buffer.from('aced0005757200025b494dba602676eab2a5020000787000000021', 'hex');
    const material = new LookupMaterial();
    expect(material.loadLookupTable(Buffer.concat([header, body]))).toBe(true);
    expect([material.res, material.getTable(2, 3, 1)]).toEqual([4, 0xff010203]);
  });

  it('is refused if it is damaged, and the old table stays', () => {
    const material = light(worked());
    const bytes = saved(material);
    for (const damaged of [
      bytes.subarray(0, 0),
      bytes.subarray(0, -1),
      bytes.subarray(4),
      Buffer.alloc(12),
    ]) {
      expect(material.loadLookupTable(damaged)).toBe(false);
    }
    expect(material.countTable()).toBe(32768);
  });
});
