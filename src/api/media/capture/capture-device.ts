import { currentDevice } from '../../../device/current-device.ts';
import { CaptureError, type CaptureKind, type CapturePort } from '../../../device/ports/camera.ts';
import { SecurityException } from '../../../vm/runtime/exceptions.ts';
import { requirePermission } from '../../midlet/permissions.ts';
import { MediaException } from '../exceptions.ts';

export function capturePort(kind: CaptureKind): CapturePort {
  const { capture } = currentDevice().host;
  if (capture === undefined) throw new MediaException(`This phone has no ${kind}.`);
  return capture;
}

/** Waits for the port's work with the phone's clock held or running, and translates its failure. */
export async function awaitCapture<T>(work: Promise<T>, clock: 'hold' | 'settle'): Promise<T> {
  try {
    return await currentDevice().loop[clock](work);
  } catch (error) {
    if (!(error instanceof CaptureError)) throw error;
    throw new (error.isRefusal ? SecurityException : MediaException)(error.message);
  }
}

export async function switchOn(owner: object, kind: CaptureKind): Promise<void> {
  await requirePermission(kind);
  // The virtual clock would race to the end of the run while the device warms up.
  const clock = currentDevice().options.clock === 'virtual' ? 'hold' : 'settle';
  await awaitCapture(capturePort(kind).open(owner, kind), clock);
}
