import fc from 'fast-check';
import { encode as encodeJpeg } from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { fuzzRuns } from '../../../testing/fuzz.ts';
import { createTestPhone, createTestSuite } from '../../../testing/test-phone.ts';
import {
  IndexOutOfBoundsException,
  IOException,
  NullPointerException,
} from '../../../vm/runtime/exceptions.ts';
import { JavaInteger } from '../../lang/boxes.ts';
import type { Hashtable } from '../../util/hashtable.ts';
import type { KeyframeSequence } from '../animation/keyframe-sequence.ts';
import { Image2D } from '../appearance/image2d.ts';
import type { Texture2D } from '../appearance/texture2d.ts';
import type { IndexBuffer } from '../geometry/index-buffer.ts';
import type { VertexArray } from '../geometry/vertex-array.ts';
import type { Group } from '../nodes/group.ts';
import type { SkinnedMesh } from '../nodes/skinned-mesh.ts';
import type { World } from '../nodes/world.ts';
import {
  chunk,
  type Data,
  fileOf,
  fileOfSections,
  fileStart,
  flatten,
  float,
  int16,
  int32,
  list,
  node,
  object3d,
  section,
  text,
} from '../../../testing/m3g/file-writer.ts';
import { expectClose, filled, placePoint } from '../../../testing/m3g/fixtures.ts';
import { Loader } from './loader.ts';

const group = (...children: number[]) => chunk(9, node(), list(...children));
const external = (name: string) => chunk(255, text(name));
const texture = (image: number) =>
  chunk(17, object3d(), 0, 0, int32(image), [1, 2, 3], 228, 240, 241, 209, 210);

const PLACED = [1, float(1, 2, 3), float(2, 2, 2), float(90, 0, 0, 1), 0];
const MESH_PARTS = int32(13, 1, 14, 11);

/** An object of every type. Where one has a user ID, that is also its index. */
const SCENE: Data[] = [
  chunk(1, object3d(2), float(2, 0.5), int32(10, 20), float(7), int32(3)),
  chunk(19, object3d(3), 176, 193, 0, int32(50, 0, 0, 1, 1), int32(0), float(4)),
  chunk(2, object3d(4), int32(3, 2, 265)),
  chunk(10, object3d(5), 99, 0, int32(2, 1), int32(6), [1, 2, 3, 4, 5, 6], int32(2), [1, 0]),
  texture(5),
  chunk(6, object3d(7), 1, 0, 1, 0, 64, 51, float(1, 2)),
  chunk(7, object3d(8), [1, 2, 3], 81, float(4, 5)),
  chunk(8, object3d(9), 162, 164, 169, 1, 0, 1),
  chunk(13, object3d(10), [0, 0, 1], [1, 2, 3, 4], [0, 0, 2], [0, 0, 3], float(9), 1),
  chunk(3, object3d(11), -3, int32(7, 8, 9, 10), list(6)),
  chunk(20, object3d(12), 1, 3, 0, int16(3), [0, 0, 0, 1, 0, 0, 0, 1, 0]),
  chunk(21, object3d(13), [1, 2, 3, 4], int32(12), float(5, 6, 7, 2), int32(12, 12), [
    int32(1, 12),
    float(0, 1, 0, 3),
  ]),
  chunk(11, object3d(14), 1, 0, list(3)),
  chunk(14, object3d(15), PLACED, 0, 1, 51, int32(6), 0, MESH_PARTS),
  chunk(15, node(16), MESH_PARTS, int32(1, 13), float(0.25)),
  group(),
  chunk(16, node(18), MESH_PARTS, int32(17), int32(1, 17, 1, 2, 9)),
  chunk(18, node(19), int32(5, 11), 1, int32(1, 2, -3, 4)),
  chunk(
    12,
    object3d(20, 4),
    0,
    0,
    1,
    1,
    255,
    int32(-1),
    [1, 145, 144, int32(15, 0)],
    [float(1, 2, 3), [4, 5, 6, 131], float(7, 8, 9)],
  ),
  chunk(5, node(21), 50, float(60, 1.5, 1, 100)),
  chunk(4, object3d(22), [1, 2, 3, 4], int32(5), 32, 33, int32(1, 2, 3, 4), 0, 1),
  chunk(22, node(23), list(15, 16, 18, 19, 20, 21), int32(21, 22)),
];

const loadOne = <T>(...objects: Data[]) => Loader.load(fileOf(...objects), 0)[0] as T;

function install(files: Record<string, Uint8Array>) {
  createTestPhone({ suite: createTestSuite(files) });
}

function faultOf(load: () => unknown) {
  try {
    load();
  } catch (error) {
    if (error instanceof IOException) return error.message;
    throw error;
  }
  return 'It loaded';
}

function png(colorType: 0 | 2 | 4 | 6) {
  const picture = new PNG({ width: 1, height: 1 });
  picture.data.set([90, 90, 90, 255]);
  return PNG.sync.write(picture, { colorType });
}

describe('an M3G file', () => {
  it.each([
    [2, { speed: 2, weight: 0.5, start: 10, end: 20, referenceSequenceTime: 7 }],
    [3, { interpolation: 176, looping: true, duration: 50 }],
    [4, { property: 265, controller: { userID: 2 }, sequence: { userID: 3 } }],
    [5, { format: 99, mutable: false, pixels: Uint8Array.of(4, 5, 6, 255, 1, 2, 3, 255) }],
    [7, { depthTest: true, depthWrite: false, alphaWrite: false, alphaThreshold: 0.2 }],
    [8, { color: 0x010203, mode: 81, near: 4, far: 5 }],
    [9, { culling: 162, shading: 164, winding: 169, localCameraLighting: false }],
    [10, { ambient: 1, diffuse: 0x04010203, emissive: 2, specular: 3, shininess: 9 }],
    [11, { layer: -3, textures: [{ blending: 228, wrapS: 240, levelFilter: 209 }, null] }],
    [13, { defaultColor: 0x04010203, positionScaleBias: Float32Array.of(2, 5, 6, 7) }],
    [15, { renderingEnabled: false, pickingEnabled: true, alphaFactor: 0.2, scope: 6 }],
    [16, { weights: Float32Array.of(0.25) }],
    [19, { scaled: true, crop: { x: 1, y: 2, width: -3, height: 4 } }],
    [20, { mode: 131, color: 0x040506, spotAngle: 8, zAlignment: { reference: { userID: 15 } } }],
    [21, { lens: { fovy: 60, aspectRatio: 1.5, near: 1, far: 100 } }],
    [22, { imageModeY: 33, depthClear: false, crop: { x: 1, y: 2, width: 3, height: 4 } }],
    [23, { activeCamera: { userID: 21 }, background: { userID: 22 } }],
  ])('gives object %i of a scene its fields', (id, fields) => {
    expect(loadOne<World>(SCENE).find(id)).toMatchObject(fields);
  });

  it('may compress some sections, leave others empty, and refer across them', () => {
    const sections = [section(SCENE.slice(0, 9), true), section([]), section(SCENE.slice(9))];
    const roots = Loader.load(fileOfSections(...sections), 0);
    expect(roots.map((root) => root.getUserID())).toEqual([23]);
    expectClose(placePoint(roots[0]!.find(15) as Group, 1, 0, 0), [1, 4, 3]);
    const skinned = roots[0]!.find(18) as SkinnedMesh;
    expect(skinned.getBoneVertices(skinned.getSkeleton(), null, null)).toBe(2);
  });

  it('is read from an offset, and no further than its header says', () => {
    const data = Int8Array.from([9, 9, ...fileOf(group(), group()), 1, 2, 3]);
    expect(Loader.load(data, 2)).toHaveLength(2);
    expect(() => Loader.load(data, data.length)).toThrow(IndexOutOfBoundsException);
    expect(() => Loader.load(null! as Int8Array, 0)).toThrow(NullPointerException);
  });

  it('may overstate its size, but not by enough to have lost a section', () => {
    const overstated = (excess: number) =>
      Uint8Array.from(flatten([fileStart(fileOf(group()).length + excess), section(group())]));
    expect(Loader.load(overstated(3))).toHaveLength(1);
    expect(faultOf(() => Loader.load(overstated(13)))).toMatch('the file is cut short');
  });

  it('adds up deltas for each component, letting them overflow', () => {
    const bytes = chunk(20, object3d(), 1, 2, 1, int16(3), [0, 100, 127, 100, 255, 100]);
    const shorts = chunk(20, object3d(), 2, 2, 1, int16(2), int16(30000, -5, 30000, -5));
    expect([...loadOne<VertexArray>(bytes).data]).toEqual([0, 100, 127, -56, 126, 44]);
    expect([...loadOne<VertexArray>(shorts).data]).toEqual([30000, -5, -5536, -10]);
  });

  it.each([
    [0, int32(200)],
    [1, 200],
    [2, int16(200)],
    [128, list(200, 201, 202)],
    [129, [int32(3), 200, 201, 202]],
    [130, [int32(3), int16(200, 201, 202)]],
  ])('has indices in encoding %i', (encoding, indices) => {
    const strips = loadOne<IndexBuffer>(chunk(11, object3d(), encoding, indices, list(3)));
    expect([...strips.triangles]).toEqual([200, 201, 202]);
  });

  it.each([
    [1, [51, 255]],
    [2, int16(13107, 65535)],
  ])('has keyframes quantised in encoding %i', (encoding, values) => {
    const head = [object3d(), 176, 192, encoding, int32(9, 0, 0, 2, 1)];
    const sequence = loadOne<KeyframeSequence>(
      chunk(19, head, float(1, 2, 10, 20), int32(4), values),
    );
    expectClose(
      filled(2, (out) => sequence.getKeyframe(0, out)),
      [3, 22],
    );
  });

  it('gives user parameters as byte arrays in a Hashtable keyed by Integer', () => {
    const array = (...parameters: Data[]) =>
      chunk(20, int32(0, 0, parameters.length), parameters, 1, 2, 0, int16(1), 0, 0);
    const parameter = [int32(77, 2), 1, 200];
    const table = loadOne<VertexArray>(array(parameter)).getUserObject() as Hashtable;
    expect(table.get(new JavaInteger(77))).toEqual(Int8Array.of(1, -56));
    expect(loadOne<VertexArray>(array()).getUserObject()).toBeNull();
    expect(faultOf(() => loadOne(array(parameter, parameter)))).toMatch('parameter 77 twice');
  });
});

describe('an image file', () => {
  it.each([
    [0, Image2D.LUMINANCE],
    [2, Image2D.RGB],
    [4, Image2D.LUMINANCE_ALPHA],
    [6, Image2D.RGBA],
  ] as const)('of PNG colour type %i becomes format %i', (colorType, format) => {
    const pixels = Uint8Array.of(90, 90, 90, 255);
    expect(Loader.load(png(colorType))).toMatchObject([{ format, pixels, mutable: false }]);
  });

  it('may be a JPEG', () => {
    const { data } = encodeJpeg({ width: 1, height: 1, data: Uint8Array.of(200, 0, 0, 255) });
    expect(Loader.load(data)).toMatchObject([{ format: Image2D.RGB, width: 1 }]);
  });
});

describe('external references', () => {
  it('are relative to the file that holds them, and stand for its first root', () => {
    install({
      'models/top.m3g': fileOf(external('parts/inner.m3g')),
      'models/parts/inner.m3g': fileOf(external('../skin.png'), texture(2), group()),
      'models/skin.png': png(6),
    });
    const roots = Loader.load('/models/top.m3g') as Texture2D[];
    expect(roots.map((root) => root.getImage().getFormat())).toEqual([Image2D.RGBA]);
  });

  it('name the file that is missing, and the one that wanted it', () => {
    install({ 'a.m3g': fileOf(external('b.png')) });
    expect(faultOf(() => Loader.load('/a.m3g'))).toBe(
      '/a.m3g: Object 2 (external reference): /b.png: There is no such file',
    );
  });

  it('cannot loop, however they are spelt, nor multiply without end', () => {
    const fanOut = Array.from({ length: 9 }, (_, i) => [
      `${i}`,
      fileOf(i < 8 ? Array.from({ length: 9 }, () => external(`${i + 1}`)) : group()),
    ]);
    install({
      a: fileOf(external('a')),
      b: fileOf(external('./b')),
      ...Object.fromEntries(fanOut),
    });
    expect(faultOf(() => Loader.load('/a'))).toMatch('loop');
    expect(faultOf(() => Loader.load('/b'))).toMatch('16 nested files');
    expect(faultOf(() => Loader.load('/0'))).toMatch('256 files');
  });
});

describe('a damaged file', () => {
  const whole = fileOf(SCENE);
  const chain = Array.from({ length: 300 }, (_, i) => group(i + 2));
  const hugeImage = chunk(10, object3d(), 100, 1, int32(4096, 4096));

  it.each([
    ['neither an M3G file nor', whole.with(1, 0)],
    ['cut short', whole.slice(0, -1)],
    ['fails its checksum', whole.with(200, 0xee)],
    ['unknown compression 7', fileOfSections([7, int32(13, 0, 0)])],
    ['holds no objects', fileOf()],
    ['unknown type 23', fileOf(chunk(23))],
    ['(Group): It refers ahead, to object 2', fileOf(group(2))],
    ['object 2, which is of the wrong type', fileOf(group(), texture(2))],
    ['lacks an object', fileOf(texture(0))],
    ['already has a parent', fileOf(group(), group(2), group(2))],
    ['bytes too soon', fileOf(chunk(9, node(), int32(0x7fffffff)))],
    ['2 is no boolean', fileOf(chunk(9, object3d(), 2))],
    ['NaN is not allowed', fileOf(chunk(1, object3d(), float(NaN)))],
    ['(Fog): 9 is no fog mode', fileOf(chunk(7, object3d(), 0, 0, 0, 9))],
    ['256 nested nodes', fileOf(group(), chain)],
    ['bytes of memory', fileOf(hugeImage, hugeImage, hugeImage)],
  ])('gives an IOException that says "%s"', (cause, bytes) => {
    expect(faultOf(() => Loader.load(bytes))).toMatch(cause);
  });

  it('either loads or gives an IOException, whichever bytes are damaged', () => {
    createTestPhone(); // A damaged object may refer to another file.
    const objects = flatten(SCENE);
    const compressed = fileOfSections(section(objects, true));
    const byte = fc.oneof(fc.constantFrom(0, 1, 2, 127, 128, 255), fc.nat(255));
    const faults = fc.array(fc.tuple(fc.nat(objects.length - 1), byte), {
      minLength: 1,
      maxLength: 3,
    });

    fc.assert(
      fc.property(faults, fc.boolean(), (changes, isContainerHit) => {
        const bytes = [...(isContainerHit ? compressed : objects)];
        for (const [at, value] of changes) bytes[at % bytes.length] = value;
        const file = isContainerHit ? Uint8Array.from(bytes) : fileOf(bytes);
        expect(faultOf(() => Loader.load(file))).toMatch(/^(It|The|Object) /);
      }),
      fuzzRuns(184, 600),
    );
  });
});
