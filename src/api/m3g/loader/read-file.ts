import { decodeImage, ImageFormatError } from '../../../codecs/image.ts';
import '../../../codecs/other-formats.ts';
import { Surface } from '../../../raster/surface.ts';
import {
  IOException,
  OutOfMemoryError,
  RuntimeException,
  SecurityException,
} from '../../../vm/runtime/exceptions.ts';
import { Image } from '../../graphics/image.ts';
import { Image2D } from '../appearance/image2d.ts';
import { Node } from '../nodes/node.ts';
import type { Object3D } from '../object3d.ts';
import { type Budget, checkLimit, MAX_FILE_NESTING } from './budget.ts';
import { ObjectReader, ObjectTable } from './object-reader.ts';
import * as animation from './read-animation.ts';
import * as appearance from './read-appearance.ts';
import * as geometry from './read-geometry.ts';
import * as nodes from './read-nodes.ts';
import { isM3gFile, readChunks } from './sections.ts';
import { fetchFile, resolveName } from './sources.ts';

type ObjectType = readonly [name: string, read: (input: ObjectReader) => Object3D];

const OBJECT_TYPES: Readonly<Record<number, ObjectType>> = {
  1: ['AnimationController', animation.readAnimationController],
  2: ['AnimationTrack', animation.readAnimationTrack],
  3: ['Appearance', appearance.readAppearance],
  4: ['Background', appearance.readBackground],
  5: ['Camera', nodes.readCamera],
  6: ['CompositingMode', appearance.readCompositingMode],
  7: ['Fog', appearance.readFog],
  8: ['PolygonMode', appearance.readPolygonMode],
  9: ['Group', nodes.readGroup],
  10: ['Image2D', appearance.readImage2D],
  11: ['TriangleStripArray', geometry.readTriangleStripArray],
  12: ['Light', nodes.readLight],
  13: ['Material', appearance.readMaterial],
  14: ['Mesh', nodes.readMesh],
  15: ['MorphingMesh', nodes.readMorphingMesh],
  16: ['SkinnedMesh', nodes.readSkinnedMesh],
  17: ['Texture2D', appearance.readTexture2D],
  18: ['Sprite3D', nodes.readSprite3D],
  19: ['KeyframeSequence', animation.readKeyframeSequence],
  20: ['VertexArray', geometry.readVertexArray],
  21: ['VertexBuffer', geometry.readVertexBuffer],
  22: ['World', nodes.readWorld],
};
const EXTERNAL_REFERENCE = 255;

/** `trail` names the files that led here, outermost first. */
export function readNamedFile(name: string, trail: readonly string[], budget: Budget): Object3D[] {
  return explaining(name, () => {
    if (trail.includes(name)) throw new IOException('The external references form a loop');
    checkLimit(trail.length + 1, MAX_FILE_NESTING, 'nested files');
    budget.spend('files');
    return readFile(fetchFile(name), [...trail, name], budget);
  });
}

/** The root objects of an M3G file, or the one image of an image file. */
export function readFile(bytes: Uint8Array, trail: readonly string[], budget: Budget): Object3D[] {
  if (!isM3gFile(bytes)) return [readImage(bytes, budget)];

  const external: ObjectType = [
    'external reference',
    (input) => readNamedFile(resolveName(input.string(), trail.at(-1)), trail, budget)[0]!,
  ];
  const table = new ObjectTable();
  for (const { type, data } of readChunks(bytes, budget)) {
    const index = table.objects.length;
    const known = type === EXTERNAL_REFERENCE ? external : OBJECT_TYPES[type];
    if (known === undefined) throw new IOException(`Object ${index} has the unknown type ${type}`);
    const [name, read] = known;

    budget.spend('objects');
    const object = explaining(`Object ${index} (${name})`, () =>
      read(new ObjectReader(data, table, budget)),
    );
    if (object instanceof Node) budget.measure(object);
    table.add(object);
  }
  if (table.roots.size === 0) throw new IOException('The file holds no objects');
  return [...table.roots];
}

function readImage(bytes: Uint8Array, budget: Budget): Image2D {
  try {
    const { width, height, pixels, isGray, hasAlpha } = decodeImage(bytes);
    budget.spend('bytes of memory', pixels.byteLength);
    const grayFormat = hasAlpha ? Image2D.LUMINANCE_ALPHA : Image2D.LUMINANCE;
    const colorFormat = hasAlpha ? Image2D.RGBA : Image2D.RGB;
    const image = Image.fromSurface(new Surface(width, height, pixels), false);
    return new Image2D(isGray ? grayFormat : colorFormat, image);
  } catch (error) {
    if (!(error instanceof ImageFormatError)) throw error;
    throw new IOException(`It is neither an M3G file nor a readable image. ${error.message}`);
  }
}

/** Says where a fault lies. What the API refuses to build is a fault of the file as well. */
function explaining<T>(place: string, read: () => T): T {
  try {
    return read();
  } catch (error) {
    const isFault =
      error instanceof IOException ||
      error instanceof RuntimeException ||
      error instanceof OutOfMemoryError;
    if (!isFault || error instanceof SecurityException) throw error;
    throw new IOException(`${place}: ${error.message}`);
  }
}
