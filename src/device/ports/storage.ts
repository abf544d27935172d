export interface StoragePort {}

export function createMemoryStorage(): StoragePort {
  return {};
}
