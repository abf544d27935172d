import { currentDevice } from '../../device/current-device.ts';
import type { QueuedCall } from '../../device/event-queue.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkArgument } from '../lcdui/checks.ts';
import { TimerTask } from '../util/timer.ts';

export class Lighting extends JavaObject {
  static backlightOn(): void {
    currentDevice().host.userInterface?.setBacklight(1);
  }

  static backlightOff(): void {
    currentDevice().host.userInterface?.setBacklight(0);
  }
}

/** A phone's motor, which may pulse until it is told otherwise. */
export class Motor {
  private nextPulse: QueuedCall | undefined = undefined;

  vibrate(duration: number, period?: number): void {
    const { events, clock, host } = currentDevice();
    events.cancel(this.nextPulse);
    host.userInterface?.vibrate(duration);
    if (period === undefined) return;
    const time = clock.now() + period;
    this.nextPulse = events.postAt(time, this as Motor, 'vibrate', duration, period);
  }
}

export class Vibrator extends TimerTask {
  static readonly MAX_VIBRATE_TIME = 300_000;
  static readonly MIN_PAUSE_TIME = 2000;

  static vibrateFor(duration: number): void {
    checkDuration(duration);
    currentDevice().state(Motor).vibrate(duration);
  }

  static vibratePeriodically(duration: number, pause = duration): void {
    checkDuration(duration);
    checkArgument(pause >= Vibrator.MIN_PAUSE_TIME, 'pause', pause);
    currentDevice()
      .state(Motor)
      .vibrate(duration, duration + pause);
  }

  static vibratorOn(): void {
    Vibrator.vibrateFor(Vibrator.MAX_VIBRATE_TIME);
  }

  static vibratorOff(): void {
    currentDevice().state(Motor).vibrate(0);
  }

  /** Every tone is a steady one, since Motorola published neither their numbers nor their rhythms. */
  static setVibrateTone(): void {}

  run(): void {
    Vibrator.vibratorOff();
  }
}

function checkDuration(duration: number): void {
  checkArgument(duration > 0 && duration <= Vibrator.MAX_VIBRATE_TIME, 'duration', duration);
}
