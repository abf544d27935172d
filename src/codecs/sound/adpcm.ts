// Three codings of four bits for each sample: IMA's, Microsoft's and Yamaha's.
import { viewOf } from '../../common/bytes.ts';
import { clamp } from '../../common/numbers.ts';
import { type SampleFormat, SoundFormatError } from './clip.ts';

const IMA_STEPS = [
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73,
  80, 88, 97, 107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494,
  544, 598, 658, 724, 796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499,
  2749, 3024, 3327, 3660, 4026, 4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487,
  12635, 13899, 15289, 16818, 18500, 20350, 22385, 24623, 27086, 29794, 32767,
];
const IMA_MOVES = [-1, -1, -1, -1, 2, 4, 6, 8];
/** What Microsoft's and Yamaha's codings multiply the step by, in 256ths, for each magnitude. */
const STEP_SCALES = [230, 230, 230, 230, 307, 409, 512, 614, 768];
const MS_PREDICTORS = [
  [256, 0],
  [512, -256],
  [0, 0],
  [192, 64],
  [240, 0],
  [460, -208],
  [392, -232],
] as const;

/** What starts a block, for each channel: so many bytes, which hold so many samples. */
const IMA_HEADER = { bytes: 4, samples: 1 };
const MS_HEADER = { bytes: 7, samples: 2 };

function framesInBlock({ encoding, channels }: SampleFormat, length: number): number {
  const isIma = encoding === 'ima-adpcm';
  const header = isIma ? IMA_HEADER : MS_HEADER;
  const bytesEach = length / channels - header.bytes;
  if (bytesEach < 0) return 0;
  // The channels of IMA ADPCM take turns, four bytes at a time.
  const whole = isIma && channels > 1 ? bytesEach & ~3 : bytesEach;
  return header.samples + Math.floor(2 * whole);
}

export function adpcmFrames(format: SampleFormat, length: number): number {
  if (format.encoding === 'yamaha-adpcm') return Math.floor((2 * length) / format.channels);
  const { blockSize } = format;
  const inEach = framesInBlock(format, blockSize);
  if (inEach === 0) throw new SoundFormatError(`An ADPCM block cannot have ${blockSize} bytes.`);
  return Math.floor(length / blockSize) * inEach + framesInBlock(format, length % blockSize);
}

export function decodeAdpcm(format: SampleFormat, data: Uint8Array, out: Float32Array[]): void {
  out.forEach((samples, channel) => {
    if (format.encoding === 'yamaha-adpcm') return decodeYamaha(data, samples, channel, out.length);
    const decodeBlock = format.encoding === 'ima-adpcm' ? decodeImaBlock : decodeMsBlock;
    const inEach = framesInBlock(format, format.blockSize);
    for (let index = 0; index * inEach < samples.length; index++) {
      const block = viewOf(data.subarray(index * format.blockSize, (index + 1) * format.blockSize));
      const part = samples.subarray(index * inEach, (index + 1) * inEach);
      decodeBlock(block, part, channel, out.length);
    }
  });
}

function decodeImaBlock(
  block: DataView,
  out: Float32Array,
  channel: number,
  channels: number,
): void {
  let sample = block.getInt16(4 * channel, true);
  let stepIndex = block.getUint8(4 * channel + 2);
  out[0] = sample / 0x8000;
  for (let index = 0; index < out.length - 1; index++) {
    const at = 4 * (channels * (1 + (index >> 3)) + channel) + ((index >> 1) & 3);
    const code = block.getUint8(at) >> (4 * (index & 1));
    stepIndex = clamp(stepIndex, 0, IMA_STEPS.length - 1);
    const step = IMA_STEPS[stepIndex]!;
    let change = step >> 3;
    if (code & 4) change += step;
    if (code & 2) change += step >> 1;
    if (code & 1) change += step >> 2;
    sample = clamp(code & 8 ? sample - change : sample + change, -0x8000, 0x7fff);
    stepIndex += IMA_MOVES[code & 7]!;
    out[index + 1] = sample / 0x8000;
  }
}

function decodeMsBlock(
  block: DataView,
  out: Float32Array,
  channel: number,
  channels: number,
): void {
  const [lastWeight, earlierWeight] = MS_PREDICTORS[block.getUint8(channel)] ?? MS_PREDICTORS[0];
  let step = block.getInt16(channels + 2 * channel, true);
  let last = block.getInt16(3 * channels + 2 * channel, true);
  let earlier = block.getInt16(5 * channels + 2 * channel, true);
  out.set([earlier / 0x8000, last / 0x8000]);
  for (let index = 2; index < out.length; index++) {
    const nibble = (index - 2) * channels + channel;
    // The high nibble comes first, and the shifts give it its sign.
    const code = (block.getUint8(7 * channels + (nibble >> 1)) << (nibble & 1 ? 28 : 24)) >> 28;
    const predicted = (last * lastWeight + earlier * earlierWeight) >> 8;
    earlier = last;
    last = clamp(predicted + code * step, -0x8000, 0x7fff);
    step = clamp((step * STEP_SCALES[Math.abs(code)]!) >> 8, 16, 0xfffff);
    out[index] = last / 0x8000;
  }
}

function decodeYamaha(
  data: Uint8Array,
  out: Float32Array,
  channel: number,
  channels: number,
): void {
  let sample = 0;
  let step = 127;
  for (let index = 0; index < out.length; index++) {
    const nibble = index * channels + channel;
    const code = data[nibble >> 1]! >> (4 * (nibble & 1));
    const change = (step * (2 * (code & 7) + 1)) >> 3;
    sample = clamp(code & 8 ? sample - change : sample + change, -0x8000, 0x7fff);
    step = clamp((step * STEP_SCALES[code & 7]!) >> 8, 127, 24576);
    out[index] = sample / 0x8000;
  }
}
