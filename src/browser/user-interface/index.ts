import type { PhoneInput } from '../../api/lcdui/input.ts';
import type { UserInterfacePort } from '../../device/ports/user-interface.ts';
import { Effects } from './effects.ts';
import { ScreenMirror } from './screen-mirror.ts';
import { TextEntry } from './text-entry.ts';

export interface BrowserUserInterface extends UserInterfacePort {
  /** Where text from the keyboard goes. */
  connect(input: PhoneInput): void;
  dispose(): void;
}

export interface UserInterfaceOptions {
  /** A positioned box that covers the phone's screen exactly. */
  readonly container: HTMLElement;
}

export function createUserInterface({ container }: UserInterfaceOptions): BrowserUserInterface {
  const mirror = new ScreenMirror(container);
  const entry = new TextEntry(container);
  const effects = new Effects(container);
  let linkOffer: AbortController | undefined;
  return {
    describe(screen) {
      mirror.show(screen);
      entry.show(screen.editor);
    },
    vibrate: (milliseconds) => effects.vibrate(milliseconds),
    flashBacklight: (milliseconds) => effects.flashBacklight(milliseconds),
    setBacklight: (level) => effects.setBacklight(level),
    offerLink(url) {
      linkOffer?.abort();
      linkOffer = new AbortController();
      const { signal } = linkOffer;
      import('./link-offer.ts').then(
        ({ showLinkOffer }) => showLinkOffer(container, url, signal),
        // Without a connection, the link would lead nowhere either.
        () => undefined,
      );
    },
    connect: (input) => entry.connect(input),
    dispose() {
      linkOffer?.abort();
      for (const part of [mirror, entry, effects]) part.dispose();
    },
  };
}
