import { Display } from '../api/lcdui/display.ts';
import type { Displayable } from '../api/lcdui/displayable.ts';
import { PhoneInput } from '../api/lcdui/input.ts';
import type { KeyName } from '../device/keys.ts';
import type { ScreenDescription, UserInterfacePort } from '../device/ports/user-interface.ts';
import { createTestPhone, type TestPhone, type TestPhoneOptions } from './test-phone.ts';

/** Long enough for an event and the frame that follows it. */
const SETTLE_MS = 40;

/** Someone holding a test phone, who reads its screen as a screen reader does. */
export class TestUser {
  readonly device: TestPhone['device'];
  readonly heard: TestPhone['heard'];
  readonly display: Display;
  readonly input: PhoneInput;
  /** The calls that the app made to the user-interface port, other than `describe`. */
  readonly effects: string[] = [];
  screen!: ScreenDescription;

  constructor(options: TestPhoneOptions = {}) {
    const userInterface: UserInterfacePort = {
      describe: (screen) => (this.screen = screen),
      vibrate: (duration) => this.effects.push(`vibrate ${duration}`),
      flashBacklight: (duration) => this.effects.push(`flash ${duration}`),
      setBacklight: (level) => this.effects.push(`light ${level}`),
      offerLink: (url) => this.effects.push(`link ${url}`),
    };
    const phone = createTestPhone({ ...options, host: { userInterface, ...options.host } });
    this.device = phone.device;
    this.heard = phone.heard;
    this.display = phone.device.state(Display);
    this.input = new PhoneInput(phone.device);
  }

  /** The label of what has the focus. */
  get focus(): string | undefined {
    return this.screen.elements.find((element) => element.focused)?.label;
  }

  wait(milliseconds = SETTLE_MS): Promise<void> {
    return this.device.loop.runFor(milliseconds);
  }

  async show(displayable: Displayable): Promise<void> {
    this.display.setCurrent(displayable);
    await this.wait();
  }

  async press(...keys: KeyName[]): Promise<void> {
    for (const key of keys) {
      this.input.keyDown(key);
      this.input.keyUp(key);
      await this.wait();
    }
  }

  async tap(x: number, y: number): Promise<void> {
    this.input.pointerDown(x, y);
    this.input.pointerUp(x, y);
    await this.wait();
  }

  /** As 0xRRGGBB. */
  colorAt(x: number, y: number): number {
    const { screen } = this.device;
    return screen.readPixels()[y * screen.width + x]! & 0xffffff;
  }
}
