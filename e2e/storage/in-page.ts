// Runs in the page, where the specs reach it as `window.lab`: a phone with no app, on real storage.
import { RecordStore } from '../../src/api/rms/index.ts';
import { type OpenedStorage, openStorage } from '../../src/browser/storage/index.ts';
import { Device } from '../../src/device/device.ts';
import type { Host } from '../../src/device/host.ts';
import { DEFAULT_PROFILE } from '../../src/device/profiles/index.ts';
import { createSuite } from '../../src/suite/create.ts';

export * from '../../src/api/rms/index.ts';
export * from '../../src/browser/storage/saves.ts';
export * from '../../src/browser/storage/stored-files.ts';
export * from '../../src/testing/files.ts';

export const notices: string[] = [];
export let device: Device;
export let storage: OpenedStorage;

export async function start(name: string, version = '1.0'): Promise<void> {
  const suite = createSuite({ name, vendor: 'Acme', version });
  storage = await openStorage(suite, (notice) => notices.push(notice));
  device = new Device({
    suite,
    host: { storage } as Partial<Host> as Host,
    profile: DEFAULT_PROFILE,
    screen: DEFAULT_PROFILE.screens[0],
    clock: 'virtual',
    date: 0,
    frameInterval: 0,
  });
  device.enter();
}

/** Adds records of text to the store `save`, and waits for them to be stored. */
export function save(...texts: string[]): Promise<void> {
  const store = RecordStore.openRecordStore('save', true);
  for (const text of texts) store.addRecord(new TextEncoder().encode(text));
  return storage.flush();
}

export function load(): string[] {
  if (RecordStore.listRecordStores() === null) return [];
  const records = RecordStore.openRecordStore('save', false).enumerateRecords();
  const next = (): string => new TextDecoder().decode(records.nextRecord() ?? undefined);
  return Array.from({ length: records.numRecords() }, next);
}

/** The name of the class of what `action` throws. */
export function thrownBy(action: () => unknown): string | undefined {
  try {
    action();
    return undefined;
  } catch (error) {
    return (error as object).constructor.name;
  }
}

/** Bytes that the database cannot compress. */
export function noise(length: number): Uint8Array {
  return new Uint8Array(length).map(() => Math.random() * 256);
}
