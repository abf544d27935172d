import { currentDevice } from '../../../device/current-device.ts';
import { MediaException } from '../exceptions.ts';
import type { Player } from '../player.ts';
import { CapturePlayer } from './capture-player.ts';
import { pcmFormatOf, videoSizeOf } from './encodings.ts';

const LOCATOR = /^capture:\/\/(\w+)\/?(?:\?(.*))?$/i;
const CAMERA_NAMES = /^(video|image|devcam\d)$/i;
const MICROPHONE_NAMES = /^(audio|devmic\d)$/i;
const LANDSCAPE = { width: 640, height: 480 };
const PORTRAIT = { width: 480, height: 640 };

/** Permission and the device are got here, so that no method of a player has to wait. */
export async function openCapture(locator: string): Promise<Player> {
  const [, name = '', query = ''] = LOCATOR.exec(locator) ?? [];
  if (MICROPHONE_NAMES.test(name)) {
    const format = pcmFormatOf(query);
    const player = await CapturePlayer.open('microphone');
    player.addRecorder(format);
    return player;
  }

  if (!CAMERA_NAMES.test(name)) throw new MediaException(`There is no device for ${locator}`);
  // Both are worked out first, so that a bad locator is refused before the user is asked.
  const landscape = videoSizeOf(query, LANDSCAPE);
  const portrait = videoSizeOf(query, PORTRAIT);
  const player = await CapturePlayer.open('camera');
  player.addViewfinder(currentDevice().host.capture?.isPortrait(player) ? portrait : landscape);
  return player;
}
