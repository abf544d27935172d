import { JavaObject } from '../../vm/runtime/java-object.ts';
import { playAlertSound } from '../media/alert-sounds.ts';
import { required } from './checks.ts';
import type { Display } from './display.ts';

const STANDARD_TYPES = ['INFO', 'WARNING', 'ERROR', 'ALARM', 'CONFIRMATION'] as const;

/** The nature of an alert, which chooses its symbol and its sound. */
export class AlertType extends JavaObject {
  static readonly INFO = new AlertType();
  static readonly WARNING = new AlertType();
  static readonly ERROR = new AlertType();
  static readonly ALARM = new AlertType();
  static readonly CONFIRMATION = new AlertType();

  /** Whether a sound was played. A type that the app has made has none. */
  playSound(display: Display): boolean {
    required(display, 'display');
    const name = STANDARD_TYPES.find((standard) => AlertType[standard] === this);
    if (name !== undefined) playAlertSound(name);
    return name !== undefined;
  }
}
