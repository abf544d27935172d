// MMAPI's encoding strings, such as `encoding=jpeg&width=640`.
import { MAX_IMAGE_PIXELS } from '../../../codecs/picture.ts';
import type { PcmFormat } from '../../../codecs/sound/wav.ts';
import type { Snapshot } from '../../../device/ports/camera.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { MediaException } from '../exceptions.ts';

const MAX_SIDE = 8192;
const DEFAULT_QUALITY = 85;
const DEFAULT_SAMPLE_RATE = 8000;
const FORMATS = new Map<string, Snapshot['format']>([
  ['png', 'png'],
  ['jpeg', 'jpeg'],
  ['jpg', 'jpeg'],
  ['bmp', 'bmp'],
  ['gif', 'gif'],
  ['default', 'jpeg'],
]);
const PCM_ENCODINGS = ['pcm', 'wav', 'audio/wav', 'audio/x-wav'];
/** The shapes that a phone's camera takes whole, and how far off a size may be. */
const NATIVE_SHAPES = [4 / 3, 16 / 9];
const SHAPE_TOLERANCE = 0.01;

const PICTURE_KEYS = [
  'encoding',
  'width',
  'height',
  'quality',
  'color',
  'colors',
  'fps',
  'type',
  'progressive',
  'interlaced',
];
const AUDIO_KEYS = ['encoding', 'rate', 'bits', 'channels', 'endian', 'signed', 'type'];

class EncodingString {
  private readonly values = new Map<string, string>();

  constructor(text: string, keys: readonly string[]) {
    for (const pair of text.toLowerCase().split('&')) {
      const [key = '', value] = pair.split('=').map((part) => part.trim());
      if (key === '' && value === undefined) continue;
      if (!keys.includes(key) || !value) throw new MediaException(`"${pair}" is not understood.`);
      this.values.set(key, value);
    }
  }

  text(key: string): string | undefined {
    return this.values.get(key);
  }

  number(key: string, least: number, most: number): number | undefined {
    const text = this.text(key);
    if (text === undefined) return undefined;
    const value = /^\d+$/.test(text) ? Number(text) : NaN;
    if (value >= least && value <= most) return value;
    throw new MediaException(`The ${key} must be from ${least} to ${most}, not ${text}.`);
  }

  /** A side that is left out follows from the other, in the shape of `usual`. */
  size(usual: ScreenSize): ScreenSize {
    const width = this.number('width', 1, MAX_SIDE);
    const height = this.number('height', 1, MAX_SIDE);
    const scale = width ? width / usual.width : (height ?? usual.height) / usual.height;
    const size = {
      width: width ?? Math.ceil(usual.width * scale),
      height: height ?? Math.ceil(usual.height * scale),
    };
    if (size.width * size.height <= MAX_IMAGE_PIXELS) return size;
    throw new MediaException(`A picture of ${size.width} by ${size.height} is too large.`);
  }
}

/** The size that the query of a camera's locator asks for. */
export function videoSizeOf(query: string, usual: ScreenSize): ScreenSize {
  return new EncodingString(query, PICTURE_KEYS).size(usual);
}

export function pcmFormatOf(query: string): PcmFormat {
  const parameters = new EncodingString(query, AUDIO_KEYS);
  const encoding = parameters.text('encoding') ?? 'pcm';
  const bits = parameters.number('bits', 8, 16) ?? 16;
  if (!PCM_ENCODINGS.includes(encoding) || bits % 8 !== 0) {
    throw new MediaException('Sound can be recorded only as PCM of 8 or 16 bits.');
  }
  const sampleRate = parameters.number('rate', 4000, 96_000) ?? DEFAULT_SAMPLE_RATE;
  return { sampleRate, bits, channels: parameters.number('channels', 1, 2) ?? 1 };
}

export function snapshotOf(text: string, source: ScreenSize): Snapshot {
  const parameters = new EncodingString(text, PICTURE_KEYS);
  const encoding = parameters.text('encoding') ?? 'png';
  const format = FORMATS.get(encoding.replace(/^image\//, ''));
  if (format === undefined) {
    throw new MediaException(`A snapshot cannot be encoded as ${encoding}.`);
  }

  const size = parameters.size(source);
  const color = parameters.text('color') ?? parameters.text('colors') ?? 'rgb';
  if (!/^(rgb|gr[ae]y|p)\d*$/.test(color)) throw new MediaException(`"${color}" is not a colour.`);
  const usualQuality = encoding === 'default' ? 100 : DEFAULT_QUALITY;
  return {
    ...size,
    format,
    area: pictureArea(size, source),
    isGray: color.startsWith('g'),
    quality: (parameters.number('quality', 10, 100) ?? usualQuality) / 100,
  };
}

/** A size in one of the camera's shapes is filled. Any other holds the whole picture, centred. */
function pictureArea(size: ScreenSize, source: ScreenSize): Rectangle {
  const shape = source.width >= source.height ? size.width / size.height : size.height / size.width;
  const isNative = NATIVE_SHAPES.some((native) => Math.abs(shape / native - 1) < SHAPE_TOLERANCE);
  return isNative ? { x: 0, y: 0, ...size } : fitWithin(size, source);
}

export function fitWithin(space: ScreenSize, shape: ScreenSize): Rectangle {
  const scale = Math.min(space.width / shape.width, space.height / shape.height);
  const width = Math.max(1, Math.round(shape.width * scale));
  const height = Math.max(1, Math.round(shape.height * scale));
  return { x: (space.width - width) >> 1, y: (space.height - height) >> 1, width, height };
}
