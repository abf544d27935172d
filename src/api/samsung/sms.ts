import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkArgument } from '../lcdui/checks.ts';

const MAX_TEXT_LENGTH = 80;
const PHONE_NUMBER = /^\+?[\d*#]+$/;

/** `com.samsung.util.SM`. */
export class ShortMessage extends JavaObject {
  private destination: string | null = null;
  private callback: string | null = null;
  private text: string | null = null;

  constructor(destination?: string, callback?: string | null, text?: string | null) {
    super();
    if (destination === undefined) return;
    this.setDestAddress(destination);
    this.setCallbackAddress(callback ?? null);
    this.setData(text ?? null);
  }

  getDestAddress(): string | null {
    return this.destination;
  }

  setDestAddress(address: string): void {
    checkArgument(PHONE_NUMBER.test(address), 'phone number', address);
    this.destination = address;
  }

  getCallbackAddress(): string | null {
    return this.callback;
  }

  setCallbackAddress(address: string | null): void {
    this.callback = address;
  }

  getData(): string | null {
    return this.text;
  }

  setData(text: string | null): void {
    checkArgument((text?.length ?? 0) <= MAX_TEXT_LENGTH, 'text', text ?? '');
    this.text = text;
  }
}

/** Games use it to pay for themselves, and there is no network operator to pay. */
export class SMS extends JavaObject {
  static isSupported(): boolean {
    return false;
  }

  static send(): never {
    throw new IllegalStateException('The phone cannot send messages');
  }
}
