// What the tests that damage files share. `FUZZ_SCALE=50` makes them 50 times as long.
import fc from 'fast-check';

const SCALE = Number(process.env.FUZZ_SCALE ?? 1);

/** The settings for `fc.assert`. `FUZZ_SEED` tries other inputs than the usual ones. */
export function fuzzRuns(seed: number, runs: number): { seed: number; numRuns: number } {
  return { seed: Number(process.env.FUZZ_SEED ?? seed), numRuns: Math.ceil(runs * SCALE) };
}

/** Any place in something of that length. Plain integers would favour its ends. */
function placeIn(length: number): fc.Arbitrary<number> {
  return fc.noBias(fc.nat(length - 1));
}

/** The sample with a few bytes changed, from `start` on. */
export function damagedBytes(sample: Uint8Array, start = 0): fc.Arbitrary<Uint8Array> {
  const byte = fc.oneof(fc.nat(255), fc.constantFrom(0, 1, 2, 127, 128, 255));
  const edit = fc.tuple(placeIn(sample.length - start), byte);
  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const bytes = sample.slice();
    for (const [place, value] of edits) bytes[start + place] = value;
    return bytes;
  });
}

const ODD_VALUES = [null, true, -1, 0, 0.5, 2 ** 31, 1e300, '', '__proto__', 'constructor', [], {}];

/** The JSON text with a few values replaced: by odd ones, or by others of its own. */
export function damagedJson(text: string): fc.Arbitrary<string> {
  const values: unknown[] = [];
  JSON.parse(text, (_, value: unknown) => {
    values.push(value);
    return value;
  });
  const other = placeIn(values.length - 1).map((place) => values[place]);
  const edit = fc.tuple(placeIn(values.length), fc.oneof(fc.constantFrom(...ODD_VALUES), other));

  return fc.array(edit, { minLength: 1, maxLength: 3 }).map((edits) => {
    const replacements = new Map(edits);
    let place = -1;
    const replace = (_: string, value: unknown): unknown =>
      replacements.has(++place) ? replacements.get(place) : value;
    return JSON.stringify(JSON.parse(text, replace));
  });
}
