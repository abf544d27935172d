// What `Vector` and `Hashtable` share: loops over objects whose methods may be the app's.
import { once } from '../../vm/runtime/replay.ts';
import { checkSize, MAX_TEXT_LENGTH } from '../lang/checks.ts';
import { textOf } from '../lang/objects.ts';
import { repeat } from '../lang/repeat.ts';

/** The first item that passes `test`. `list` is called once, so the app may change its source. */
export function findAmong<T>(list: () => readonly T[], test: (item: T) => boolean): T | undefined {
  const items = once(list);
  const { index } = repeat({ index: 0 }, (search) => {
    if (search.index >= items.length || test(items[search.index]!)) return false;
    search.index += 1;
    return true;
  });
  return items[index];
}

/** The texts of some objects, with `separators` between them in rotation. */
export function joinTexts(list: () => readonly unknown[], separators: readonly string[]): string {
  const objects = once(list);
  return repeat({ index: 0, text: '' }, (joined) => {
    if (joined.index >= objects.length) return false;
    const text = textOf(objects[joined.index]);
    if (joined.index > 0) joined.text += separators[(joined.index - 1) % separators.length];
    joined.text += text;
    joined.index += 1;
    checkSize(joined.text.length, MAX_TEXT_LENGTH);
    return true;
  }).text;
}
