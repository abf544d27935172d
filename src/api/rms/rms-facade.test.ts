import { beforeEach, describe, expect, it } from 'vitest';
import { createTestPhone } from '../../testing/test-phone.ts';
import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import { RecordStore, RecordStoreFullException, RmsFacade } from './index.ts';

describe('RmsFacade', () => {
  beforeEach(() => void createTestPhone());

  it('takes 1 to 65533 keys', () => {
    const results = [0, 1, 65533, 65534, 1.5].map((count) => RmsFacade.init(count));
    expect(results).toEqual([false, true, true, false, false]);
  });

  it('keeps every type across a shutdown', () => {
    RmsFacade.init(7);
    RmsFacade.setInt(0, -(2 ** 31));
    RmsFacade.setLong(1, 2n ** 63n - 1n);
    RmsFacade.setBoolean(2, true);
    RmsFacade.setChar(3, 0xfffe);
    RmsFacade.setString(4, 'é\0\ud800');
    RmsFacade.set(5, Uint8Array.of(1, 255));
    RmsFacade.setString(6, '');
    RmsFacade.shutdown();
    expect(() => RmsFacade.get(5)).toThrow(IllegalStateException);

    RmsFacade.init(7);
    expect(RmsFacade.getInt(0)).toBe(-(2 ** 31));
    expect(RmsFacade.getLong(1)).toBe(2n ** 63n - 1n);
    expect(RmsFacade.getBoolean(2)).toBe(true);
    expect(RmsFacade.getChar(3)).toBe(0xfffe);
    expect(RmsFacade.getString(4)).toBe('é\0\ud800');
    expect(RmsFacade.get(5)).toEqual(Int8Array.of(1, -1));
    expect(RmsFacade.getString(6)).toBe('');
  });

  it('cuts keys to 16 bits', () => {
    RmsFacade.init(2);
    RmsFacade.setInt(65537, 1);
    RmsFacade.setInt(-1, 2);
    expect([RmsFacade.getInt(1), RmsFacade.getInt(65535)]).toEqual([1, 2]);
  });

  it('reads an unset key, or data of another type, as nothing', () => {
    RmsFacade.init(2);
    RmsFacade.setLong(1, 5);
    expect([RmsFacade.getInt(1), RmsFacade.getLong(0), RmsFacade.get(0)]).toEqual([0, 0n, null]);
  });

  it('erases everything when the number of keys changes', () => {
    RmsFacade.init(2);
    RmsFacade.setInt(1, 5);
    RmsFacade.init(3);
    expect(RmsFacade.getInt(1)).toBe(0);
  });

  it('refuses one key too many, and still changes the others', () => {
    RmsFacade.init(1);
    RmsFacade.setInt(1, 5);
    expect(() => RmsFacade.setInt(2, 5)).toThrow(RecordStoreFullException);
    RmsFacade.setInt(1, 6);
    expect(RmsFacade.getInt(1)).toBe(6);
  });

  it('stores a table of two bytes a key, then a tagged record for each value', () => {
    RmsFacade.init(2);
    RmsFacade.setInt(0x0102, 0x03040506);
    const store = RecordStore.openRecordStore('RmsFacade', false);
    expect([...store.getRecord(1)]).toEqual([1, 2, 0, 0]);
    expect([...store.getRecord(2)]).toEqual([1, 3, 4, 5, 6]);
  });
});
