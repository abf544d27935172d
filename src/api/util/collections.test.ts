import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  ArrayIndexOutOfBoundsException,
  NullPointerException,
  OutOfMemoryError,
} from '../../vm/runtime/exceptions.ts';
import { JavaString } from '../../vm/runtime/java-string.ts';
import { JavaInteger } from '../lang/boxes.ts';
import { JavaDate } from './date.ts';
import { Hashtable } from './hashtable.ts';
import { Vector } from './vector.ts';

function drain(enumeration) {
  const items = [];
  while (enumeration.hasMoreElements()) items.push(String(enumeration.nextElement()));
  return items;
}

describe('Hashtable', () => {
  it('lists from the last of eleven buckets to the first, and the newest of a bucket first', () => {
    const table = new Hashtable();
    for (const key of [1, 12, 5, 10, 11]) table.put(new JavaInteger(key), new JavaString('v'));
    expect(drain(table.keys())).toEqual(['10', '5', '12', '1', '11']);
  });

  it.each([JavaInteger, JavaDate])('agrees with a map after any puts and removals of %o', (Key) => {
    const agrees = fc.property(
      fc.array(fc.tuple(fc.integer({ min: -30, max: 30 }), fc.boolean()), { size: 'large' }),
      (steps) => {
        const table = new Hashtable(0);
        const map = new Map();
        for (const [key, isPut] of steps) {
          const value = new JavaInteger(key);
          const previous = isPut ? table.put(new Key(key), value) : table.remove(new Key(key));
          expect(previous).toBe(map.get(key) ?? null);
          if (isPut) map.set(key, value);
          else map.delete(key);
        }
        expect(drain(table.elements()).sort()).toEqual([...map.keys()].map(String).sort());
        expect(table.size()).toBe(map.size);
      },
    );
    fc.assert(agrees, { seed: 7, numRuns: 20 });
  });

  it('takes arrays as keys, by identity', () => {
    const table = new Hashtable();
    const key = Int32Array.of(1);
    table.put(key, key);
    expect([table.get(key), table.get(Int32Array.of(1))]).toEqual([key, null]);
  });

  it('refuses a null key or value', () => {
    expect(() => new Hashtable().get(null)).toThrow(NullPointerException);
    expect(() => new Hashtable().put(new JavaInteger(1), null)).toThrow(NullPointerException);
  });
});

describe('Vector', () => {
  it('finds elements that are equal, and nulls', () => {
    const vector = new Vector();
    for (const item of [new JavaString('a'), null, new JavaDate(5), new JavaString('a')])
      vector.addElement(item);
    expect(vector.lastIndexOf(new JavaString('a'))).toBe(3);
    expect([
      vector.indexOf(null),
      vector.indexOf(new JavaDate(5)),
      vector.indexOf(new JavaDate(6)),
    ]).toEqual([1, 2, -1]);
  });

  it('refuses an index beyond its size, though within its capacity', () => {
    expect(() => new Vector().elementAt(0)).toThrow(ArrayIndexOutOfBoundsException);
  });

  it('runs out of memory when it grows for ever', () => {
    const vector = new Vector();
    expect(() => {
      for (;;) vector.addElement(null);
    }).toThrow(OutOfMemoryError);
  });
});
