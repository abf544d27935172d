import { JavaObject } from '../../vm/runtime/java-object.ts';
import { required } from './checks.ts';
import { currentStage } from './stage/stage.ts';

/** A line of text that runs across the screens that it is set on. */
export class Ticker extends JavaObject {
  private text: string;

  constructor(text: string) {
    super();
    this.text = required(text, 'text');
  }

  getString(): string {
    return this.text;
  }

  setString(text: string): void {
    this.text = required(text, 'text');
    const { current } = currentStage();
    if (current?.ticker === this) current.changed();
  }
}
