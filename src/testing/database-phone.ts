import { type OpenedStorage, openStorage } from '../browser/storage/index.ts';
import { createTestPhone, createTestSuite } from './test-phone.ts';

/** Starts an app on IndexedDB and makes its phone current. Import `fake-indexeddb/auto` first. */
export async function startOnDatabase(
  name: string,
  onNotice: (message: string) => void = () => {},
): Promise<OpenedStorage> {
  const suite = createTestSuite({}, { 'MIDlet-Name': name });
  const storage = await openStorage(suite, onNotice);
  createTestPhone({ suite, host: { storage } });
  return storage;
}
