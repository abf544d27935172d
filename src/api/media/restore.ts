import { currentDevice } from '../../device/current-device.ts';
import { mediaState } from './media-state.ts';

/** Brings the host's sound, camera and microphone into line with a state that was just loaded. */
export function restoreMedia(): void {
  const { audio, capture } = currentDevice().host;
  audio?.stopAll();
  capture?.closeAll();
  for (const each of mediaState().active) each.restore();
}
