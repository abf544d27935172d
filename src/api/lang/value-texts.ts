import { textOfChars } from './chars.ts';
import { formatDouble, formatFloat } from './floats.ts';
import { textOf } from './objects.ts';

type ValueText = readonly [type: string, toText: (value: never) => string];

/** How `append`, `insert`, `print` and `println` spell each type of value that they take. */
export const VALUE_TEXTS: readonly ValueText[] = [
  ['boolean', String],
  ['char', String.fromCharCode],
  ['int', String],
  ['bigint', String],
  ['float', formatFloat],
  ['double', formatDouble],
  ['char[]', textOfChars],
  ['String', String],
  ['Object', textOf],
];
