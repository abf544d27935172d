// What apps for Nokia's touch phones ask of the phone around their canvas.
import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException, IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

/** How long each style of feedback vibrates, in milliseconds. */
const PULSES = new Map([
  [1, 20],
  [2, 10],
]);

export class TactileFeedback extends JavaObject {
  static readonly FEEDBACK_STYLE_BASIC = 1;
  static readonly FEEDBACK_STYLE_SENSITIVE = 2;

  isTouchFeedbackSupported(): boolean {
    return currentDevice().profile.hasPointer;
  }

  directFeedback(style: number): void {
    const pulse = PULSES.get(style);
    if (pulse === undefined) throw new IllegalArgumentException(`Invalid style ${style}`);
    currentDevice().host.userInterface?.vibrate(pulse);
  }
}

/** No keyboard ever covers this phone's screen, so there is none to hide, measure or hear from. */
export class VirtualKeyboard extends JavaObject {
  static readonly CUSTOM_KEYBOARD = 1;
  static readonly SYSTEM_KEYBOARD = 2;

  static isVisible(): boolean {
    return false;
  }

  static measure(): never {
    throw new IllegalStateException('There is no virtual keyboard');
  }

  static configure(): void {}
}

/** The look of this phone has no traits that an app can read or change. */
export class LCDUIUtil extends JavaObject {
  static setObjectTrait(target: unknown, trait: string | null): boolean {
    requireTrait(target, trait);
    return false;
  }

  static getObjectTrait(target: unknown, trait: string | null): null {
    requireTrait(target, trait);
    return null;
  }
}

function requireTrait(target: unknown, trait: string | null): void {
  if (target === null || trait === null) throw new IllegalArgumentException('INVALID_ARGUMENT');
}
