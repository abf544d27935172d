import { currentDevice } from '../../device/current-device.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { required } from '../lcdui/checks.ts';
import { Lifecycle } from './lifecycle.ts';

const OFFERED_LINKS = /^(https?:\/\/|tel:|mailto:)\S/i;
const PERMISSION_CODES = { denied: 0, allowed: 1, unknown: -1 };

/** An app. The phone makes one object of its class, and calls `startApp`. */
export abstract class MIDlet extends JavaObject {
  /** Called at the start, and again after each pause. */
  protected abstract startApp(): void | Promise<void>;

  protected pauseApp(): void {}

  protected destroyApp(_unconditional: boolean): void {}

  getAppProperty(key: string): string | null {
    return currentDevice().suite.attributes.get(required(key, 'key')) ?? null;
  }

  notifyDestroyed(): void {
    currentDevice().state(Lifecycle).finish();
  }

  /** The app stays on the screen, and the next key or touch starts it again. */
  notifyPaused(): void {
    currentDevice().state(Lifecycle).notePaused();
  }

  resumeRequest(): void {
    currentDevice().state(Lifecycle).wake();
  }

  /** Offers the user a web, `tel:` or `mailto:` link. False, as the app need not exit for it. */
  platformRequest(url: string): boolean {
    const link = required(url, 'URL').trim();
    if (link !== '' && !OFFERED_LINKS.test(link)) {
      throw new ConnectionNotFoundException(`The phone cannot open ${url}`);
    }
    currentDevice().host.userInterface?.offerLink(link);
    return false;
  }

  /** 1 if allowed, 0 if denied, and -1 if the user would have to be asked. */
  checkPermission(permission: string): number {
    if (permission === null) return PERMISSION_CODES.denied;
    const status = currentDevice().host.userInterface?.checkPermission?.(permission);
    return PERMISSION_CODES[status ?? 'unknown'];
  }
}
