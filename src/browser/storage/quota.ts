// What the browser says of its room and of eviction. A page that is not secure is told nothing.

let asked = false;

function storageManager(): StorageManager | undefined {
  return globalThis.navigator?.storage;
}

/** The bytes that this site may still store. Only a hint: browsers blur the figure on purpose. */
export async function estimateRoom(): Promise<number> {
  const estimate = await storageManager()
    ?.estimate()
    .catch(() => undefined);
  return (estimate?.quota ?? Infinity) - (estimate?.usage ?? 0);
}

/** Whether the browser has promised not to evict this site's data. */
export async function isPersistent(): Promise<boolean> {
  return (await storageManager()?.persisted()) ?? false;
}

export async function requestPersistence(): Promise<boolean> {
  return (await storageManager()?.persist()) ?? false;
}

/** Asks once in the life of the page, since Firefox puts the question to the user. */
export function askForPersistence(): void {
  if (asked) return;
  asked = true;
  requestPersistence().catch(() => false);
}
