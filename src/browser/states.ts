// Save states of a session. They are loaded on demand, as most visits never need them.
import * as capture from '../api/state/capture.ts';
import type { MachineState } from '../api/state/machine-state.ts';
import { Surface } from '../raster/surface.ts';
import type { Session } from './session.ts';

export type { MachineState } from '../api/state/machine-state.ts';
export { checkStateFits } from '../api/state/resume.ts';
export { Rewinder } from '../api/state/rewinder.ts';
export { decodeState, encodeState } from '../api/state/state-file.ts';

export function canCapture({ device }: Session): boolean {
  return capture.canCapture(device);
}

export function captureState({ device }: Session): MachineState {
  return capture.captureState(device);
}

/** What the screen showed. */
export function pictureOf({ header, pixels }: MachineState): Surface {
  return new Surface(header.screen.width, header.screen.height, pixels.slice());
}
