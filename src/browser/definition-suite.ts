import { createSuite } from '../suite/create.ts';
import { RefusalError, type Suite } from '../suite/suite.ts';
import type { AppDefinition } from './app-definition.ts';

export function checkDefinition(value: unknown): AppDefinition {
  if (typeof value !== 'object' || value === null) {
    throw new RefusalError("A TypeScript app's module must export defineApp({ ... }) by default.");
  }
  const { name, vendor, midlet }: Partial<AppDefinition> = value;
  const lacks = (what: string): RefusalError =>
    new RefusalError(`The app's definition has no ${what}.`);
  if (typeof name !== 'string' || name === '') throw lacks('name');
  if (typeof vendor !== 'string' || vendor === '') throw lacks('vendor');
  if (typeof midlet !== 'function') throw lacks('midlet class');
  return value as AppDefinition;
}

/** Makes a TypeScript app look to the API as a jar does. `read` fetches a resource. */
export async function suiteOfDefinition(
  definition: AppDefinition,
  read: (address: URL | string) => Promise<Uint8Array>,
): Promise<Suite> {
  const loading = Object.entries(definition.resources ?? {}).map(
    async ([path, source]) =>
      [path, source instanceof Uint8Array ? source : await read(source)] as const,
  );
  return createSuite({ ...definition, files: Object.fromEntries(await Promise.all(loading)) });
}
