import type { Rectangle } from '../../raster/surface.ts';
import type { ScreenSize } from '../profile.ts';

export type CaptureKind = 'camera' | 'microphone';

export interface Snapshot extends ScreenSize {
  readonly format: 'png' | 'jpeg' | 'bmp' | 'gif';
  /** The part that the camera's picture covers, cropped to fit. The rest is white. */
  readonly area: Rectangle;
  readonly isGray: boolean;
  /** From 0 to 1, for JPEG. */
  readonly quality: number;
}

/** Why a camera or a microphone could not be opened. */
export class CaptureError extends Error {
  /** Whether the user or the browser said no. */
  readonly isRefusal: boolean;

  constructor(message: string, isRefusal = false) {
    super(message);
    this.isRefusal = isRefusal;
  }
}

/** The camera and the microphone. Each is on for as long as some owner has it open. */
export interface CapturePort {
  /** Resolves once the device delivers. Rejects with a `CaptureError`. */
  open(owner: object, kind: CaptureKind): Promise<void>;
  close(owner: object): void;
  closeAll(): void;
  /** Whether the owner's camera is held upright. */
  isPortrait(owner: object): boolean;
  /** What the camera sees now, cropped and scaled to `size`, as 0xAARRGGBB. */
  readFrame(owner: object, size: ScreenSize): Uint32Array | undefined;
  /** The bytes of an image file. Rejects with a `CaptureError`. */
  takeSnapshot(owner: object, snapshot: Snapshot): Promise<Uint8Array>;
  /** What the microphone has heard since the last call, as one channel at `sampleRate`. */
  readSamples(owner: object, sampleRate: number): Float32Array;
}
