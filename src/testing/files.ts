// Files as an app reaches them, for tests. The current phone must be set.
import { openConnection } from '../api/connector/open.ts';
import type { MotorolaFileConnection } from '../api/file/motorola/motorola-file-connection.ts';
import '../api/file/protocol.ts';
import type { Enumeration } from '../api/util/enumeration.ts';

/** `path` starts with a root. */
export function openFile(path: string, mode?: number): MotorolaFileConnection {
  return openConnection(`file:///${path}`, mode) as MotorolaFileConnection;
}

export function writeText(path: string, text: string): MotorolaFileConnection {
  const file = openFile(path);
  if (!file.exists()) file.create();
  file.truncate(0);
  const output = file.openOutputStream();
  output.writeBytes(new TextEncoder().encode(text));
  output.close();
  return file;
}

export function readText(path: string): string {
  return new TextDecoder().decode(openFile(path).openInputStream().readAll());
}

export function elementsOf<T>(enumeration: Enumeration<T>): T[] {
  const elements: T[] = [];
  while (enumeration.hasMoreElements()) elements.push(enumeration.nextElement());
  return elements;
}
