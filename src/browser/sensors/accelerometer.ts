import {
  type Acceleration,
  accelerationAtTilt,
  alongTurnedAxes,
  type SensorSource,
} from '../../device/ports/sensors.ts';

/** A real sensor reports well within this. Until then there is no reading to calibrate by. */
const FIRST_EVENT_WAIT_MS = 400;

type MotionEventClass = { requestPermission?: () => Promise<PermissionState> };

/** Where readings come from: nowhere yet, the device, or `tilt`. */
export type MotionOrigin = 'unknown' | 'device' | 'stand-in';

/** DeviceMotion where it works, and elsewhere a phone that lies still at the last `tilt`. */
export class Accelerometer implements SensorSource<Acceleration> {
  origin: MotionOrigin;
  /** The browser may have a sensor, but wants `askPermission` to be called from a tap. */
  needsPermission = false;
  /** Hears of a change in either. */
  onChange: (() => void) | undefined;
  private readonly isLive: boolean;
  private measured: Acceleration | undefined;
  private tilted = accelerationAtTilt(0, 0);
  private power: AbortController | undefined;

  /** One that is not live never listens to the device, so that runs repeat exactly. */
  constructor(isLive: boolean) {
    this.isLive = isLive;
    this.origin = isLive ? 'unknown' : 'stand-in';
  }

  read(): Acceleration | undefined {
    return this.origin === 'stand-in' ? this.tilted : this.measured;
  }

  /** In degrees, towards the right and the bottom edge of the screen. */
  tilt(right: number, down: number): void {
    this.tilted = accelerationAtTilt(right, down);
  }

  setPowered(isPowered: boolean): void {
    if (!isPowered) {
      this.power?.abort();
      this.power = undefined;
      this.measured = undefined;
    } else if (this.isLive && this.power === undefined) {
      this.power = new AbortController();
      this.listen(this.power.signal);
    }
  }

  /** Outside a tap this shows nothing, and only finds out whether a tap is needed. */
  async askPermission(): Promise<void> {
    const motionEvent = globalThis.DeviceMotionEvent as MotionEventClass | undefined;
    const answer = await motionEvent?.requestPermission?.().catch(() => 'prompt');
    this.needsPermission = answer === 'prompt';
    this.onChange?.();
  }

  private listen(signal: AbortSignal): void {
    addEventListener('devicemotion', (event) => this.receive(event), { signal });
    if (this.origin !== 'unknown') return;
    const timer = setTimeout(() => this.receiveNothing(), FIRST_EVENT_WAIT_MS);
    signal.addEventListener('abort', () => clearTimeout(timer));
    void this.askPermission();
  }

  private receive({ accelerationIncludingGravity: reading }: DeviceMotionEvent): void {
    // A browser without the sensor says so by one event of nulls.
    if (typeof reading?.x !== 'number') return this.receiveNothing();
    const sign = reportsOppositeSigns() ? -1 : 1;
    const alongDevice = {
      x: sign * reading.x,
      y: sign * (reading.y ?? 0),
      z: sign * (reading.z ?? 0),
    };
    // The page turns to stay upright, and the sensor's axes do not.
    this.measured = alongTurnedAxes(alongDevice, -(screen.orientation?.angle ?? 0) / 90);
    this.setOrigin('device');
  }

  private receiveNothing(): void {
    if (this.origin === 'unknown') this.setOrigin('stand-in');
  }

  private setOrigin(origin: MotionOrigin): void {
    if (origin === this.origin) return;
    this.origin = origin;
    this.onChange?.();
  }
}

/** Every browser on iOS reads -g on z when the phone lies on its back. An iPad poses as a Mac. */
function reportsOppositeSigns(): boolean {
  const { userAgent, maxTouchPoints } = navigator;
  return /iPhone|iPad|iPod/.test(userAgent) || (/Macintosh/.test(userAgent) && maxTouchPoints > 1);
}
