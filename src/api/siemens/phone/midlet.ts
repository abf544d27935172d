import { currentDevice } from '../../../device/current-device.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { Lifecycle } from '../../midlet/lifecycle.ts';
import { appProperty, requestLink } from '../../midlet/midlet.ts';

/** `com.siemens.mp.MIDlet`: the services of a MIDlet, for code that has none at hand. */
export class SiemensMidlet extends JavaObject {
  static readonly getAppProperty = appProperty;
  static readonly platformRequest = requestLink;

  static getSupportedProtocols(): string[] {
    return ['http', 'https', 'tel', 'mailto'];
  }

  static notifyDestroyed(): void {
    currentDevice().state(Lifecycle).finish();
  }

  static notifyPaused(): void {
    currentDevice().state(Lifecycle).notePaused();
  }
}
