import { clamp } from '../../common/numbers.ts';
import type { Device } from '../../device/device.ts';
import type { KeyName } from '../../device/keys.ts';
import type { ScreenSize } from '../../device/profile.ts';
import { Lifecycle } from '../midlet/lifecycle.ts';
import type { Point } from './geometry.ts';
import { InputRouter } from './stage/input-router.ts';
import { currentStage } from './stage/stage.ts';

/** The user's hands, for hosts. Positions and distances are in the phone's pixels. */
export class PhoneInput {
  private readonly device: Device;

  constructor(device: Device) {
    this.device = device;
  }

  /** A key that is held repeats by itself, on the app's clock. */
  keyDown(key: KeyName): void {
    this.router().keyDown(key);
    this.device.state(Lifecycle).wake();
  }

  keyUp(key: KeyName): void {
    this.router().keyUp(key);
  }

  pointerDown(x: number, y: number): void {
    this.router().pointerDown(this.onScreen(x, y));
    this.device.state(Lifecycle).wake();
  }

  pointerMove(x: number, y: number): void {
    this.router().pointerMove(this.onScreen(x, y));
  }

  pointerUp(x: number, y: number): void {
    this.router().pointerUp(this.onScreen(x, y));
  }

  /** Scrolls a screen or a menu; positive is towards its end. */
  wheel(distance: number): void {
    this.device.events.post(this.router(), 'deliverWheel', Math.round(distance));
  }

  /** Types into the focused text field, where `\b` deletes. A canvas gets keys with these codes. */
  typeCharacter(text: string): void {
    const router = this.router();
    for (const character of text) this.device.events.post(router, 'deliverCharacter', character);
  }

  /** Replaces the focused text field's contents, as far as its constraints allow. */
  editText(text: string, caret: number): void {
    this.device.events.post(this.router(), 'deliverEdit', text, caret);
  }

  /** Lets go of every key and of the pointer. */
  releaseAll(): void {
    this.router().releaseAll();
  }

  /** Gives the phone a screen of another size, as turning it does. */
  resize(size: ScreenSize): void {
    this.device.enter();
    currentStage().resize(size);
  }

  private router(): InputRouter {
    this.device.enter();
    return this.device.state(InputRouter);
  }

  private onScreen(x: number, y: number): Point {
    const { width, height } = this.device.screen;
    return { x: clamp(Math.floor(x), 0, width - 1), y: clamp(Math.floor(y), 0, height - 1) };
  }
}
