import { JavaObject } from '../../vm/runtime/java-object.ts';
import { required } from './checks.ts';
import type { Display } from './display.ts';

/** The nature of an alert, which chooses its symbol. */
export class AlertType extends JavaObject {
  static readonly INFO = new AlertType();
  static readonly WARNING = new AlertType();
  static readonly ERROR = new AlertType();
  static readonly ALARM = new AlertType();
  static readonly CONFIRMATION = new AlertType();

  /** Whether a sound was played. This phone has none for alerts, as MIDP allows. */
  playSound(display: Display): boolean {
    required(display, 'display');
    return false;
  }
}
