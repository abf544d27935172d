import fc from 'fast-check';
import { expect, it } from 'vitest';
import { fitsFilter } from './wildcards.ts';

it('reads * in a filter as any run of characters, and ? as any one', () => {
  const words = (...symbols) => fc.string({ unit: fc.constantFrom(...symbols), maxLength: 6 });
  const property = fc.property(words('1', '2', '*', '?'), words('1', '2'), (filter, text) => {
    const pattern = new RegExp(`^${filter.replaceAll('*', '.*').replaceAll('?', '.')}$`);
    expect(fitsFilter(text, filter)).toBe(pattern.test(text));
  });
  fc.assert(property, { seed: 1, numRuns: 2000 });
});
