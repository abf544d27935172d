import { currentDevice } from '../../device/current-device.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { ConnectionNotFoundException } from '../connector/exceptions.ts';
import { required } from '../lcdui/checks.ts';
import { Lifecycle } from './lifecycle.ts';
import { answerForName, withPermission } from './permissions.ts';

const OFFERED_LINKS = /^(https?:\/\/|tel:|mailto:)\S/i;

/** An app. The phone makes one object of its class, and calls `startApp`. */
export abstract class MIDlet extends JavaObject {
  /** Called at the start, and again after each pause. */
  protected abstract startApp(): void | Promise<void>;

  protected pauseApp(): void {}

  protected destroyApp(_unconditional: boolean): void {}

  getAppProperty(key: string): string | null {
    return appProperty(key);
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

  /**
   * Offers the user a web, `tel:` or `mailto:` link; an empty one withdraws the offer. False, as the
   * app need not exit for it. A promise while the user is asked whether the app may offer links.
   */
  platformRequest(url: string): boolean | Promise<boolean> {
    return requestLink(url);
  }

  /** 1 if allowed, 0 if denied or unknown to the phone, and -1 if the user would have to be asked. */
  checkPermission(permission: string): number {
    const answer = answerForName(permission ?? '');
    return answer === undefined ? -1 : Number(answer);
  }
}

export function appProperty(key: string): string | null {
  return currentDevice().suite.attributes.get(required(key, 'key')) ?? null;
}

export function requestLink(url: string): boolean | Promise<boolean> {
  const link = required(url, 'URL').trim();
  const offer = (): boolean => {
    currentDevice().host.userInterface?.offerLink(link);
    return false;
  };
  if (link === '') return offer();
  if (!OFFERED_LINKS.test(link)) {
    throw new ConnectionNotFoundException(`The phone cannot open ${url}`);
  }
  return withPermission('platformRequest', offer);
}
