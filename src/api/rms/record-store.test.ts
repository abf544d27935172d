import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryStorage } from '../../device/storage/memory-storage.ts';
import { ownerOf } from '../../device/storage/items.ts';
import { createTestPhone, createTestSuite } from '../../testing/test-phone.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  IllegalStateException,
  NullPointerException,
  SecurityException,
} from '../../vm/runtime/exceptions.ts';
import {
  InvalidRecordIDException,
  RecordStore,
  RecordStoreException,
  RecordStoreFullException,
  RecordStoreNotFoundException,
  RecordStoreNotOpenException,
} from './index.ts';

let storage;
let device;

function start(name = 'Game', version = '1.0') {
  const suite = {
    ...createTestSuite({}, { 'MIDlet-Name': name, 'MIDlet-Vendor': 'Acme' }),
    version,
  };
  ({ device } = createTestPhone({ suite, host: { storage } }));
}

function storeOf(...values) {
  const store = RecordStore.openRecordStore('save', true);
  for (const value of values) store.addRecord(Int8Array.of(value));
  return store;
}

function drain(enumeration) {
  const ids = [];
  while (enumeration.hasNextElement()) ids.push(enumeration.nextRecordId());
  return ids;
}

const ascending = { compare: (a, b) => Math.sign(a[0] - b[0]) };

beforeEach(() => {
  storage = new MemoryStorage();
  start();
});

describe('RecordStore', () => {
  it('creates nothing when a missing store is opened without createIfNecessary', () => {
    expect(() => RecordStore.openRecordStore('x', false)).toThrow(RecordStoreNotFoundException);
    expect(RecordStore.listRecordStores()).toBeNull();
  });

  it('takes names of 1 to 32 characters of any kind, and minds their case', () => {
    const names = ['A', 'a', 'a/b:c', 'x'.repeat(32), '存档'];
    for (const name of names) RecordStore.openRecordStore(name, true);
    expect(RecordStore.listRecordStores()).toEqual(names);
    for (const name of ['', 'x'.repeat(33)]) {
      expect(() => RecordStore.openRecordStore(name, true)).toThrow(IllegalArgumentException);
    }
  });

  it('never reuses an id, even in the next version of the app', () => {
    storeOf(1, 2).deleteRecord(2);
    start('Game', '2.0');
    expect(RecordStore.openRecordStore('save', false).getNextRecordID()).toBe(3);
  });

  it('stays open until it is closed as often as it was opened', () => {
    const store = storeOf();
    expect(storeOf()).toBe(store);
    store.closeRecordStore();
    expect(() => RecordStore.deleteRecordStore('save')).toThrow(RecordStoreException);
    store.closeRecordStore();
    expect(() => store.getName()).toThrow(RecordStoreNotOpenException);
    expect(() => store.closeRecordStore()).toThrow(RecordStoreNotOpenException);
    RecordStore.deleteRecordStore('save');
    expect(() => RecordStore.deleteRecordStore('save')).toThrow(RecordStoreNotFoundException);
  });

  it('copies data in and out, and gives null for an empty record', () => {
    const store = storeOf();
    const data = Int8Array.of(1, -2, 3, 4);
    store.addRecord(data, 1, 2);
    data.fill(0);
    store.getRecord(1).fill(0);
    expect(store.getRecordInto(1, data, 2)).toBe(2);
    expect([...data]).toEqual([0, 0, -2, 3]);
    expect(store.getRecord(store.addRecord(null, 0, 0))).toBeNull();
  });

  it('refuses a range outside the array, and changes nothing', () => {
    const store = storeOf(1);
    expect(() => store.addRecord(null, 0, 1)).toThrow(NullPointerException);
    expect(() => store.setRecord(1, Int8Array.of(9), 1, 1)).toThrow(ArrayIndexOutOfBoundsException);
    expect(() => store.getRecordInto(1, Int8Array.of(9), 1)).toThrow(
      ArrayIndexOutOfBoundsException,
    );
    expect([store.getVersion(), store.getNextRecordID()]).toEqual([1, 2]);
  });

  it("stamps each change with the device's time", () => {
    const store = storeOf(1);
    device.clock.time = 5000;
    store.deleteRecord(1);
    expect(store.getLastModified()).toBe(Date.UTC(2008, 0, 1, 0, 0, 5));
  });

  it('is full at 32,000,000 bytes, and keeps what it had', () => {
    const store = storeOf(7);
    expect(store.getSize() + store.getSizeAvailable()).toBe(32_000_000);
    const tooBig = new Int8Array(store.getSizeAvailable() + 2);
    expect(() => store.setRecord(1, tooBig)).toThrow(RecordStoreFullException);
    expect([...store.getRecord(1)]).toEqual([7]);
  });

  it('tells each listener once, after the change, until the store closes', () => {
    const store = storeOf();
    const heard = [];
    const note = (event) => (from, id) => heard.push([event, id, from.getNumRecords()]);
    const listener = { recordAdded: note('+'), recordChanged: note('='), recordDeleted: note('-') };
    store.addRecordListener(listener);
    store.addRecordListener(listener);
    store.setRecord(store.addRecord(null), null);
    store.deleteRecord(1);
    store.closeRecordStore();
    storeOf(1);
    expect(heard).toEqual([
      ['+', 1, 1],
      ['=', 1, 1],
      ['-', 1, 0],
    ]);
  });

  it('works on after its data is restored from a snapshot', () => {
    const store = storeOf(1);
    const snapshot = storage.snapshot(ownerOf(device.suite));
    store.setRecord(1, Int8Array.of(2));
    storage.restore(snapshot);
    expect([...store.getRecord(1)]).toEqual([1]);
  });
});

describe('a store of another suite', () => {
  const open = () => RecordStore.openSharedRecordStore('save', 'Acme', 'Game');

  it('is out of reach while it is private', () => {
    storeOf(1);
    expect(open().getNumRecords()).toBe(1);
    start('Other');
    expect(open).toThrow(SecurityException);
    expect(RecordStore.listRecordStores()).toBeNull();
  });

  it('is out of reach through an object that came from elsewhere, as in a forged state', () => {
    const store = storeOf(1);
    start('Other');
    expect(() => store.getRecord(1)).toThrow(SecurityException);
  });

  it('is not found under names that only join to the same text', () => {
    storeOf().setMode(RecordStore.AUTHMODE_ANY, true);
    const openJoined = () => RecordStore.openSharedRecordStore('save', 'AcmeG', 'ame');
    expect(openJoined).toThrow(RecordStoreNotFoundException);
  });

  it('can be read but not changed if it is shared without writing', () => {
    RecordStore.openRecordStore('save', true, RecordStore.AUTHMODE_ANY, false).addRecord(null);
    start('Other');
    expect(open().getNumRecords()).toBe(1);
    expect(() => open().addRecord(null)).toThrow(SecurityException);
    expect(() => open().setRecord(1, null)).toThrow(SecurityException);
    expect(() => open().deleteRecord(1)).toThrow(SecurityException);
  });

  it('can be changed if it is writable, though only its owner sets its mode', () => {
    expect(() => storeOf().setMode(2, true)).toThrow(IllegalArgumentException);
    storeOf().setMode(RecordStore.AUTHMODE_ANY, true);
    start('Other');
    open().addRecord(Int8Array.of(5));
    expect(() => open().setMode(RecordStore.AUTHMODE_PRIVATE, false)).toThrow(SecurityException);
    start('Game');
    expect([...storeOf().getRecord(1)]).toEqual([5]);
  });
});

describe('RecordEnumeration', () => {
  it('starts from either end, and steps back from the record it is on', () => {
    const enumeration = storeOf(30, 10, 20).enumerateRecords(null, ascending);
    expect(enumeration.previousRecord()[0]).toBe(30);
    expect(() => enumeration.nextRecord()).toThrow(InvalidRecordIDException);
    enumeration.reset();
    const ids = [enumeration.nextRecordId(), enumeration.nextRecordId()];
    expect([...ids, enumeration.previousRecordId()]).toEqual([2, 3, 2]);
    expect(enumeration.hasPreviousElement()).toBe(false);
  });

  it('keeps the ids of deleted records until it is rebuilt', () => {
    const store = storeOf(1, 2);
    const enumeration = store.enumerateRecords();
    store.deleteRecord(1);
    expect(() => enumeration.nextRecord()).toThrow(InvalidRecordIDException);
    enumeration.keepUpdated(true);
    expect(drain(enumeration)).toEqual([2]);
  });

  it.each(['deleteRecord', 'setRecord'])(
    'visits each record once while %s follows it',
    (method) => {
      const store = storeOf(1, 2, 3);
      const enumeration = store.enumerateRecords(null, null, true);
      const visited = [];
      while (enumeration.hasNextElement()) {
        visited.push(enumeration.nextRecordId());
        store[method](visited.at(-1), null);
      }
      expect(visited).toEqual([1, 2, 3]);
    },
  );

  it('meets a new record only if it sorts after the current one', () => {
    const store = storeOf(10, 30);
    const enumeration = store.enumerateRecords(null, ascending, true);
    enumeration.nextRecordId();
    storeOf(5, 20);
    expect(drain(enumeration)).toEqual([4, 2]);
  });

  it('follows changes that are made while it is being built', () => {
    const store = storeOf(1, 2);
    const filter = { matches: () => store.getNextRecordID() > 3 || store.addRecord(null) > 0 };
    expect(drain(store.enumerateRecords(filter, null, true))).toEqual([1, 2, 3]);
  });

  it('ends for good when its store closes', () => {
    const store = storeOf(1);
    const enumeration = store.enumerateRecords();
    store.closeRecordStore();
    storeOf();
    expect([enumeration.hasNextElement(), enumeration.hasPreviousElement()]).toEqual([
      false,
      false,
    ]);
    expect(() => enumeration.nextRecord()).toThrow(RecordStoreNotOpenException);
  });

  it('cannot be used once it is destroyed', () => {
    const enumeration = storeOf(1).enumerateRecords();
    enumeration.destroy();
    for (const method of ['numRecords', 'hasNextElement', 'nextRecordId', 'reset', 'rebuild']) {
      expect(() => enumeration[method]()).toThrow(IllegalStateException);
    }
  });
});
