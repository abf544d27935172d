import { describe, expect, it } from 'vitest';
import { MemoryStorage } from '../storage/memory-storage.ts';

const head = { version: 0, modified: 0, nextId: 9, shared: false, writable: false };
const address = (name, owner = 'app') => ({ owner, kind: 'store', name });

function put(storage, name, id, byte, owner) {
  storage.commit([
    { address: address(name, owner), head, parts: new Map([[id, Uint8Array.of(byte)]]) },
  ]);
}

describe('a snapshot', () => {
  it('shares bytes with the storage, and is untouched by later commits', () => {
    const storage = new MemoryStorage();
    put(storage, 'a', 1, 10);
    put(storage, 'a', 2, 20);
    const { parts } = storage.snapshot('app').items[0];
    put(storage, 'a', 1, 11);
    expect(parts.get(1)).toEqual(Uint8Array.of(10));
    expect(parts.get(2)).toBe(storage.get(address('a')).parts.get(2));
  });

  it("notices any change to its own app's content, also after being copied", () => {
    const storage = new MemoryStorage();
    put(storage, 'a', 1, 10);
    const snapshot = structuredClone(storage.snapshot('app'));
    put(storage, 'a', 1, 10);
    put(storage, 'a', 1, 99, 'other');
    expect(storage.hasChanged(snapshot)).toBe(false);
    put(storage, 'a', 1, 11);
    expect(storage.hasChanged(snapshot)).toBe(true);
  });

  it('can be restored any number of times, undoing additions, changes and deletions', () => {
    const storage = new MemoryStorage();
    put(storage, 'changed', 1, 10);
    put(storage, 'deleted', 1, 20);
    const snapshot = storage.snapshot('app');
    const expected = structuredClone(snapshot.items);

    for (const byte of [1, 2]) {
      put(storage, 'changed', 2, byte);
      put(storage, 'added', 1, byte);
      storage.commit([{ address: address('deleted'), head: undefined }]);
      expect(storage.restore(snapshot)).toBe(true);
      expect(storage.list('app', 'store')).toEqual(expected);
      expect(storage.used('app', 'store')).toBe(2 * (64 + 16 + 1));
    }
  });
});
