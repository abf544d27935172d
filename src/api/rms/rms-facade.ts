import { textOfCharCodes } from '../../codecs/text-encoding.ts';
import { currentDevice } from '../../device/current-device.ts';
import { IllegalStateException } from '../../vm/runtime/exceptions.ts';
import type { Bytes } from '../io/bytes.ts';
import { RecordStoreException, RecordStoreFullException } from './exceptions.ts';
import { RecordStore } from './record-store.ts';

const STORE_NAME = 'RmsFacade';
const MAX_KEYS = 65533;
/** Lists the keys in the order that they were first set. Their values follow, a record each. */
const TABLE_RECORD = 1;
/** The first byte of a value's record. Part of the stored format. */
const TAGS = { bytes: 0, int: 1, long: 2, boolean: 3, char: 4, chars: 5 } as const;

type ValueType = keyof typeof TAGS;

class FacadeState {
  store: RecordStore | null = null;
}

/**
 * A key-value store over RMS. Keys are cut to 16 bits. A key that is unset, or holds another type,
 * reads as 0, false or `null`.
 */
export class RmsFacade {
  /** Opens the store. If it was made for another number of keys, everything in it is erased. */
  static init(maxKeys: number): boolean {
    if (!Number.isInteger(maxKeys) || maxKeys < 1 || maxKeys > MAX_KEYS) return false;
    RmsFacade.shutdown();
    try {
      currentDevice().state(FacadeState).store = openWithTable(new Uint8Array(maxKeys * 2));
      return true;
    } catch (error) {
      if (error instanceof RecordStoreException) return false;
      throw error;
    }
  }

  static shutdown(): void {
    const state = currentDevice().state(FacadeState);
    state.store?.closeRecordStore();
    state.store = null;
  }

  static set(key: number, bytes: Bytes): void {
    write(key, 'bytes', bytes.length, (view) =>
      bytes.forEach((byte, at) => view.setInt8(at, byte)),
    );
  }

  static get(key: number): Int8Array | null {
    const view = read(key, 'bytes');
    return view === undefined ? null : new Int8Array(view.buffer);
  }

  static setInt(key: number, value: number): void {
    write(key, 'int', 4, (view) => view.setInt32(0, value));
  }

  static getInt(key: number): number {
    return read(key, 'int')?.getInt32(0) ?? 0;
  }

  static setLong(key: number, value: bigint | number): void {
    write(key, 'long', 8, (view) => view.setBigInt64(0, BigInt(value)));
  }

  static getLong(key: number): bigint {
    return read(key, 'long')?.getBigInt64(0) ?? 0n;
  }

  static setBoolean(key: number, value: boolean): void {
    write(key, 'boolean', 1, (view) => view.setInt8(0, Number(value)));
  }

  static getBoolean(key: number): boolean {
    return read(key, 'boolean')?.getInt8(0) === 1;
  }

  /** `value` is a UTF-16 code unit. */
  static setChar(key: number, value: number): void {
    write(key, 'char', 2, (view) => view.setUint16(0, value));
  }

  static getChar(key: number): number {
    return read(key, 'char')?.getUint16(0) ?? 0;
  }

  static setChars(key: number, chars: Uint16Array): void {
    write(key, 'chars', chars.length * 2, (view) => {
      chars.forEach((char, index) => view.setUint16(index * 2, char));
    });
  }

  static getChars(key: number): Uint16Array | null {
    const view = read(key, 'chars');
    if (view === undefined) return null;
    return new Uint16Array(view.byteLength / 2).map((_, index) => view.getUint16(index * 2));
  }

  /** A string is stored as its chars, so either getter reads it. */
  static setString(key: number, text: string): void {
    const chars = new Uint16Array(text.length).map((_, index) => text.charCodeAt(index));
    RmsFacade.setChars(key, chars);
  }

  static getString(key: number): string | null {
    const chars = RmsFacade.getChars(key);
    return chars === null ? null : textOfCharCodes(chars);
  }
}

function openWithTable(emptyTable: Uint8Array): RecordStore {
  const old = RecordStore.openRecordStore(STORE_NAME, true);
  if (old.records()?.get(TABLE_RECORD)?.length === emptyTable.length) return old;
  old.closeRecordStore();
  RecordStore.deleteRecordStore(STORE_NAME);

  const store = RecordStore.openRecordStore(STORE_NAME, true);
  try {
    store.addRecord(emptyTable);
  } catch (error) {
    store.closeRecordStore();
    throw error;
  }
  return store;
}

function openStore(): RecordStore {
  const { store } = currentDevice().state(FacadeState);
  if (store === null) throw new IllegalStateException('Call RmsFacade.init first.');
  return store;
}

function readTable(store: RecordStore): DataView {
  return new DataView(store.getRecord(TABLE_RECORD)!.buffer);
}

function findRecordId(store: RecordStore, key: number): number | undefined {
  const table = readTable(store);
  const keyCount = store.getNumRecords() - 1;
  for (let slot = 0; slot < keyCount; slot++) {
    if (table.getUint16(slot * 2) === (key & 0xffff)) return TABLE_RECORD + 1 + slot;
  }
  return undefined;
}

function read(key: number, type: ValueType): DataView | undefined {
  const store = openStore();
  const recordId = findRecordId(store, key);
  const record = recordId === undefined ? null : store.getRecord(recordId);
  return record?.[0] === TAGS[type] ? new DataView(record.buffer.slice(1)) : undefined;
}

function write(key: number, type: ValueType, size: number, fill: (view: DataView) => void): void {
  const store = openStore();
  const record = new Uint8Array(1 + size);
  record[0] = TAGS[type];
  fill(new DataView(record.buffer, 1));

  const recordId = findRecordId(store, key);
  if (recordId !== undefined) return store.setRecord(recordId, record);

  const table = readTable(store);
  const keyCount = store.getNumRecords() - 1;
  if (keyCount * 2 >= table.byteLength) {
    throw new RecordStoreFullException(`All ${keyCount} keys are in use.`);
  }
  // The slot counts only once its value follows, so a failure between the two leaves no trace.
  table.setUint16(keyCount * 2, key);
  store.setRecord(TABLE_RECORD, new Uint8Array(table.buffer));
  store.addRecord(record);
}
