// Glyphs beyond Latin, Greek and Cyrillic, fetched on first use while the phone's clock stands still.
import { currentDevice } from '../../device/current-device.ts';
import type { Device } from '../../device/device.ts';
import type { Brush } from '../../raster/brush.ts';
import {
  type ExtraCell,
  extraFontPath,
  extraScriptOf,
  isInvisible,
} from '../../raster/text/characters.ts';
import { drawText, missingGlyph } from '../../raster/text/draw-text.ts';
import { type Glyph, GlyphSet } from '../../raster/text/glyph-set.ts';
import { builtInGlyphs, sizeOf, type Typeface } from '../../raster/text/typeface.ts';
import { blockOn } from '../../vm/runtime/replay.ts';

/** Whoever must paint again once text that was drawn with gaps can be drawn whole. */
export class GlyphWatch {
  listener: { glyphsArrived(): void } | undefined = undefined;
}

interface FontFile {
  /** Never rejects. */
  readonly loading: Promise<void>;
  isSettled: boolean;
  glyphs: GlyphSet | undefined;
}

/** Everything below this code is built in or invisible. */
const FIRST_EXTRA_CODE = 0xa0;

const filesByDevice = new WeakMap<Device, Map<string, FontFile>>();

/** Blocks a Java thread until all of `text` can be drawn. Only for calls that come from Java. */
export function waitForGlyphs(typeface: Typeface, text: string): void {
  const loading = loadGlyphs(typeface, text);
  if (loading !== undefined) blockOn(() => currentDevice().loop.hold(loading));
}

/** Draws what it can at once. The rest follows before any of the app's time has passed. */
export function drawTextSoon(
  brush: Brush,
  typeface: Typeface,
  text: string,
  x: number,
  y: number,
): void {
  if (drawText(brush, typeface, text, x, y, extraGlyph)) return;

  const device = currentDevice();
  const brushAsItWas = { ...brush };
  void device.loop.hold(loadGlyphs(typeface, text)!).then(() => {
    if (!filesByDevice.has(device)) return;
    drawText(brushAsItWas, typeface, text, x, y, extraGlyph);
    device.state(GlyphWatch).listener?.glyphsArrived();
  });
}

function extraGlyph(code: number, cell: ExtraCell): Glyph | undefined {
  const file = fileFor(code, cell);
  return file.isSettled ? (file.glyphs?.get(code) ?? missingGlyph(code, cell)) : undefined;
}

/** Nothing if there is nothing to wait for. */
function loadGlyphs(typeface: Typeface, text: string): Promise<unknown> | undefined {
  let pending: Set<Promise<void>> | undefined;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < FIRST_EXTRA_CODE || isInvisible(code) || builtInGlyphs(typeface).get(code)) continue;
    const file = fileFor(code, sizeOf(typeface).cell);
    if (!file.isSettled) (pending ??= new Set()).add(file.loading);
  }
  return pending && Promise.all(pending);
}

function fileFor(code: number, cell: ExtraCell): FontFile {
  const device = currentDevice();
  let files = filesByDevice.get(device);
  if (files === undefined) {
    files = new Map();
    filesByDevice.set(device, files);
    device.onDispose(() => filesByDevice.delete(device));
  }

  const path = extraFontPath(extraScriptOf(code), cell);
  if (!files.has(path)) files.set(path, openFile(device, path));
  return files.get(path)!;
}

function openFile({ host }: Device, path: string): FontFile {
  const load = async (): Promise<void> => {
    try {
      const bytes = await host.loadAsset(path);
      file.glyphs = new GlyphSet(bytes);
    } catch {
      host.observer.notice(`The font ${path} could not be loaded, so some text shows as boxes.`);
    }
    file.isSettled = true;
  };
  const file: FontFile = {
    loading: Promise.resolve().then(load),
    isSettled: false,
    glyphs: undefined,
  };
  return file;
}
