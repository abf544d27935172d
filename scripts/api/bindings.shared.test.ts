import { describe, expect, it } from 'vitest';
import { describeApi, loadDeclaredClasses } from './bound.ts';
import { disagreementsOf, extrasOf } from './compare.ts';
import { LISTS_FOLDER, mergeLists, readLists } from './lists.ts';

const bound = describeApi(await loadDeclaredClasses());
const specified = mergeLists(readLists(LISTS_FOLDER).values());

describe('the bindings', () => {
  it('have the specified supertypes, flags, constants and throws clauses', () => {
    const types = [...bound.values()];
    expect(types.flatMap((type) => disagreementsOf(type, bound, specified))).toEqual([]);
  });

  it('add no member to a specified class', () => {
    expect([...bound.values()].flatMap((type) => extrasOf(type, specified))).toEqual([]);
  });
});
