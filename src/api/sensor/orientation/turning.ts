// Which way up the display and the app are. Every app is subject to this, with or without the API.
import type { Device } from '../../../device/device.ts';
import type { QuarterTurns } from '../../../device/ports/orientation.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import { currentStage } from '../../lcdui/stage/stage.ts';

export const ORIENTATION_ATTRIBUTE = 'Nokia-MIDlet-App-Orientation';

const MODES = ['portrait', 'landscape', 'manual'] as const;

/** What the app's descriptor declares, if anything. */
export function orientationMode({ suite }: Device): (typeof MODES)[number] | undefined {
  const declared = suite.attributes.get(ORIENTATION_ATTRIBUTE)?.trim().toLowerCase();
  return MODES.find((mode) => mode === declared);
}

export function isLandscape({ width, height }: ScreenSize): boolean {
  return width > height;
}

/** A display with no way up of its own is held to suit the app as it starts. */
export function displayTurns(device: Device): QuarterTurns {
  const mode = orientationMode(device);
  const suitsLandscape =
    mode === 'landscape' || (mode !== 'portrait' && isLandscape(device.options.screen));
  return device.host.orientation?.turns ?? (suitsLandscape ? 1 : 0);
}

function isDisplayLandscape(device: Device): boolean {
  return displayTurns(device) % 2 === 1;
}

export function setAppLandscape(device: Device, landscape: boolean): void {
  const { width, height } = device.screen;
  if (isLandscape(device.screen) === landscape) return;
  device.enter();
  currentStage().resize({ width: height, height: width });
}

/** Gives an app that is about to start the orientation that its descriptor asks for. */
export function orientAtStart(device: Device): void {
  const mode = orientationMode(device);
  if (mode === undefined) return;
  setAppLandscape(device, mode === 'manual' ? isDisplayLandscape(device) : mode === 'landscape');
}

/** Turns the phone between portrait and landscape. Only an app that declares no mode is resized. */
export function turnPhone(device: Device): void {
  const followsDisplay = orientationMode(device) === undefined;
  const wasLandscape = followsDisplay ? isLandscape(device.screen) : isDisplayLandscape(device);
  device.host.orientation?.turnTo(wasLandscape ? 0 : 1);
  if (followsDisplay) setAppLandscape(device, !wasLandscape);
}

/** How far the phone's body, to which its sensors are fixed, is turned from the app's picture. */
export function bodyTurns(device: Device): QuarterTurns {
  const mode = orientationMode(device);
  if (mode === undefined) return 0;
  const landscape = isLandscape(device.screen);
  if (mode === 'manual' && landscape === isDisplayLandscape(device)) return displayTurns(device);
  return landscape ? 1 : 0;
}
