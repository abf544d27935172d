/** The Arcade test MIDlet, filled up with classes and art to the make-up of a real 300 KB game. */
import { readFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { PNG } from 'pngjs';

const ARCADE = 'e2e/midlets/bench/arcade/arcade.jar';
/** Classes that are never run, but that the runtime cannot know to be so. */
const OTHER_CODE = [
  'e2e/jvm/programs/language/language.jar',
  'e2e/jvm/programs/library/library.jar',
  'e2e/midlets/bench/kernels/kernels.jar',
];
const JAR_BYTES = 300 * 1024;

const unzip = (path: string) => Object.entries(unzipSync(readFileSync(path)));

/** Speckled, so that it packs about as well as pixel art. */
function picture(
  width: number,
  height: number,
  isSolid: (x: number, y: number) => boolean,
): Buffer {
  const png = new PNG({ width, height });
  let noise = width;
  for (let at = 0; at < width * height; at++) {
    noise = Math.imul(noise, 1103515245) + 12345;
    const alpha = isSolid(at % width, Math.floor(at / width)) ? 255 : 0;
    png.data.writeInt32BE(((noise >>> 29) * 0x10180800) | alpha, at * 4);
  }
  return PNG.sync.write(png, { filterType: 0 });
}

export function typicalGame(name = 'Arcade'): Uint8Array {
  const otherClasses = OTHER_CODE.flatMap(unzip).filter(([path]) => path.endsWith('.class'));
  const files: Record<string, Uint8Array> = {
    ...Object.fromEntries([...otherClasses, ...unzip(ARCADE)]),
    'META-INF/MANIFEST.MF': Buffer.from(`MIDlet-Name: ${name}\nMIDlet-1: ${name},,Arcade\n`),
    'tiles.png': picture(128, 128, () => true),
    'balls.png': picture(64, 16, (x, y) => Math.hypot((x % 16) - 7.5, y - 7.5) < 8),
  };

  const scenery = picture(120, 100, () => true);
  const count = Math.ceil((JAR_BYTES - zipSync(files).length) / scenery.length);
  for (let index = 0; index < count; index++) files[`scenery/${index}.png`] = scenery;
  return zipSync(files);
}
