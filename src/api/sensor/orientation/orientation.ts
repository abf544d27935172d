import { currentDevice } from '../../../device/current-device.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { once } from '../../../vm/runtime/replay.ts';
import { requireNonNull } from '../../lang/checks.ts';
import {
  displayTurns,
  isLandscape,
  ORIENTATION_ATTRIBUTE,
  orientationMode,
  setAppLandscape,
} from './turning.ts';

export interface OrientationListener {
  displayOrientationChanged(newDisplayOrientation: number): void;
}

/** Nokia's API. The display's orientation and the app's are separate: the app sets its own. */
export class Orientation extends JavaObject {
  static readonly ORIENTATION_PORTRAIT = 1;
  static readonly ORIENTATION_LANDSCAPE = 2;
  static readonly ORIENTATION_PORTRAIT_180 = 3;
  static readonly ORIENTATION_LANDSCAPE_180 = 4;

  static getDisplayOrientation(): number {
    return Orientation.ORIENTATION_PORTRAIT + displayTurns(currentDevice());
  }

  static getAppOrientation(): number {
    return isLandscape(currentDevice().screen)
      ? Orientation.ORIENTATION_LANDSCAPE
      : Orientation.ORIENTATION_PORTRAIT;
  }

  /** The current displayable hears of a change through `sizeChanged`, after this has returned. */
  static setAppOrientation(orientation: number): void {
    const device = currentDevice();
    if (orientationMode(device) !== 'manual') {
      throw new IllegalArgumentException(`The attribute ${ORIENTATION_ATTRIBUTE} is not "manual".`);
    }
    const landscape = orientation === Orientation.ORIENTATION_LANDSCAPE;
    if (!landscape && orientation !== Orientation.ORIENTATION_PORTRAIT) {
      throw new IllegalArgumentException(`An app cannot have the orientation ${orientation}.`);
    }
    setAppLandscape(device, landscape);
  }

  static addOrientationListener(listener: OrientationListener): void {
    currentDevice().state(OrientationWatch).add(requireNonNull(listener));
  }

  static removeOrientationListener(listener: OrientationListener): void {
    currentDevice().state(OrientationWatch).listeners.delete(listener);
  }
}

/** Tells an app's listeners of each turn of the display, on the queue of the user interface. */
export class OrientationWatch {
  readonly listeners = new Set<OrientationListener>();
  private announced = Orientation.getDisplayOrientation();

  add(listener: OrientationListener): void {
    this.connect();
    this.listeners.add(listener);
  }

  /** A save state may be loaded on a display that is held another way, which counts as a turn. */
  connect(): void {
    const device = currentDevice();
    this.announce();
    if (device.host.orientation === undefined) return;
    device.host.orientation.onTurn = () => {
      device.enter();
      this.announce();
    };
  }

  deliver(listener: OrientationListener, orientation: number): void {
    if (once(() => this.listeners.has(listener))) listener.displayOrientationChanged(orientation);
  }

  private announce(): void {
    const orientation = Orientation.getDisplayOrientation();
    if (orientation === this.announced) return;
    this.announced = orientation;
    for (const listener of this.listeners) {
      currentDevice().events.post(this as OrientationWatch, 'deliver', listener, orientation);
    }
  }
}
