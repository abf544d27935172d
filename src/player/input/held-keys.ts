import type { KeyName } from '../../device/keys.ts';

/** Merges fingers, keyboard, gamepad and script: a key is down while any of them holds it. */
export class HeldKeys {
  private readonly bySource = new Map<unknown, readonly KeyName[]>();
  private readonly onChange: (key: KeyName, down: boolean) => void;
  private down = new Set<KeyName>();

  constructor(onChange: (key: KeyName, down: boolean) => void) {
    this.onChange = onChange;
  }

  /** Sets all that `source` holds. Returns whether a key went down. */
  hold(source: unknown, keys: readonly KeyName[]): boolean {
    if (keys.length > 0) this.bySource.set(source, keys);
    else this.bySource.delete(source);
    return this.update();
  }

  releaseAll(): void {
    this.bySource.clear();
    this.update();
  }

  private update(): boolean {
    const before = this.down;
    const after = new Set([...this.bySource.values()].flat());
    this.down = after;
    const pressed = [...after].filter((key) => !before.has(key));
    for (const key of before) if (!after.has(key)) this.onChange(key, false);
    for (const key of pressed) this.onChange(key, true);
    return pressed.length > 0;
  }
}
