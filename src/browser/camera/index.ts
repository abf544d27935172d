import {
  CaptureError,
  type CaptureKind,
  type CapturePort,
  type Snapshot,
} from '../../device/ports/camera.ts';
import type { ScreenSize } from '../../device/profile.ts';
import type { CaptureDevice } from './devices.ts';

/** Keeps which owner has which device. The code of the devices loads with the first. */
export class BrowserCapture implements CapturePort {
  /** An owner is here from the start of `open`, so that closing it meanwhile is not missed. */
  private readonly slots = new Map<object, { device?: CaptureDevice }>();

  async open(owner: object, kind: CaptureKind): Promise<void> {
    this.close(owner);
    const slot: { device?: CaptureDevice } = {};
    this.slots.set(owner, slot);
    try {
      const { openDevice } = await import('./devices.ts');
      slot.device = await openDevice(kind);
    } catch (error) {
      if (this.slots.get(owner) === slot) this.slots.delete(owner);
      throw error instanceof CaptureError ? error : new CaptureError(`The ${kind} did not load.`);
    }
    if (this.slots.get(owner) !== slot) slot.device.close();
  }

  close(owner: object): void {
    this.deviceOf(owner)?.close();
    this.slots.delete(owner);
  }

  closeAll(): void {
    for (const owner of this.slots.keys()) this.close(owner);
  }

  isPortrait(owner: object): boolean {
    return this.deviceOf(owner)?.camera?.isPortrait ?? false;
  }

  readFrame(owner: object, size: ScreenSize): Uint32Array | undefined {
    return this.deviceOf(owner)?.camera?.readFrame(size);
  }

  async takeSnapshot(owner: object, snapshot: Snapshot): Promise<Uint8Array> {
    const camera = this.deviceOf(owner)?.camera;
    if (camera === undefined) throw new CaptureError('The camera is off.');
    return camera.takeSnapshot(snapshot);
  }

  readSamples(owner: object, sampleRate: number): Float32Array {
    return this.deviceOf(owner)?.microphone?.readSamples(sampleRate) ?? new Float32Array();
  }

  private deviceOf(owner: object): CaptureDevice | undefined {
    return this.slots.get(owner)?.device;
  }
}
