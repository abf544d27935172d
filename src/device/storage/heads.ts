// Checks heads that come from outside memory, where anything may have happened to them.
import { isCount, isRecord } from '../../common/guards.ts';
import { FILE_CAPACITY, isValidName } from './files.ts';
import type { FileHead, StoreHead } from './items.ts';

export function parseStoreHead(value: unknown): StoreHead | undefined {
  if (!isRecord(value)) return undefined;
  const { version, modified, nextId, shared, writable } = value;
  if (!isCount(version) || !isCount(nextId) || typeof modified !== 'number') return undefined;
  return { version, modified, nextId, shared: shared === true, writable: writable === true };
}

export function parseFileHead(value: unknown): FileHead | undefined {
  if (!isRecord(value)) return undefined;
  const { path, length, modified } = value;
  if (typeof path !== 'string' || !path.split('/').every(isValidName)) return undefined;
  if (!isCount(length) || length > FILE_CAPACITY || typeof modified !== 'number') return undefined;
  return {
    path,
    directory: value.directory === true,
    length,
    modified,
    hidden: value.hidden === true,
    readable: value.readable !== false,
    writable: value.writable !== false,
  };
}
