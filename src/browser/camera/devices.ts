import { CaptureError, type CaptureKind } from '../../device/ports/camera.ts';
import { Camera } from './camera.ts';
import { Microphone } from './microphone.ts';

/** For a device that the browser has handed over to deliver something. */
const WARM_UP_MS = 10_000;

const CONSTRAINTS: Readonly<Record<CaptureKind, MediaStreamConstraints>> = {
  camera: { video: { facingMode: 'environment', width: 1280, height: 960 } },
  microphone: { audio: true },
};

export interface CaptureDevice {
  readonly camera?: Camera;
  readonly microphone?: Microphone;
  close(): void;
}

export async function openDevice(kind: CaptureKind): Promise<CaptureDevice> {
  if (navigator.mediaDevices === undefined) {
    throw new CaptureError(`The browser gives a ${kind} only to pages on HTTPS or localhost.`);
  }
  const stream = await navigator.mediaDevices.getUserMedia(CONSTRAINTS[kind]).catch((error) => {
    throw explain(error, kind);
  });

  const part = kind === 'camera' ? new Camera(stream) : new Microphone(stream);
  const close = (): void => {
    for (const track of stream.getTracks()) track.stop();
    part.close();
  };
  try {
    await Promise.race([part.start(), failAfter(WARM_UP_MS)]);
  } catch (error) {
    close();
    throw explain(error, kind);
  }
  return { [kind]: part, close };
}

function failAfter(milliseconds: number): Promise<never> {
  const fault = new Error('It delivers nothing.');
  return new Promise((_, reject) => setTimeout(reject, milliseconds, fault));
}

function explain(error: unknown, kind: CaptureKind): CaptureError {
  const { name, message } = error as Error;
  if (name === 'NotAllowedError' || name === 'SecurityError') {
    return new CaptureError(`The browser does not let this page use the ${kind}.`, true);
  }
  if (name === 'NotFoundError') return new CaptureError(`There is no ${kind}.`);
  return new CaptureError(`The ${kind} could not be started. ${message}`);
}
