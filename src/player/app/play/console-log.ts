import { Watched } from '../watched.ts';

/** In characters. Some games print a line for every frame. */
const MAX_LENGTH = 60_000;

/** The end of what the app has printed. */
export class ConsoleLog {
  readonly text = new Watched('');

  add(text: string): void {
    const all = this.text.value + text;
    this.text.value = all.length > MAX_LENGTH ? all.slice(-MAX_LENGTH / 2) : all;
  }

  clear(): void {
    this.text.value = '';
  }
}
