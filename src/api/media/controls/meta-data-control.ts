import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { ClipControl } from './controls.ts';

export class MetaDataControl extends ClipControl {
  static readonly AUTHOR_KEY = 'author';
  static readonly COPYRIGHT_KEY = 'copyright';
  static readonly DATE_KEY = 'date';
  static readonly TITLE_KEY = 'title';

  /** The four standard keys, whose values are null where the file does not give them. */
  getKeys(): string[] {
    const { AUTHOR_KEY, COPYRIGHT_KEY, DATE_KEY, TITLE_KEY } = MetaDataControl;
    return [AUTHOR_KEY, COPYRIGHT_KEY, DATE_KEY, TITLE_KEY];
  }

  getKeyValue(key: string): string | null {
    if (!this.getKeys().includes(key)) {
      throw new IllegalArgumentException(`There is no key ${key}.`);
    }
    return this.player.playback.clip.tags?.[key] ?? null;
  }
}
