import { existsSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { parseAttributes } from '../../src/suite/attributes.ts';

/** The manifest of a test MIDlet: the usual attributes, then those of its `manifest.txt`. */
export function manifestOf(folder: string, sources: readonly string[]): string {
  const name = basename(folder);
  const additions = join(folder, 'manifest.txt');
  const attributes = new Map([
    ['Manifest-Version', '1.0'],
    ['MIDlet-Name', name],
    ['MIDlet-Vendor', 'midlet-gl'],
    ['MIDlet-Version', '1.0'],
    ['MIDlet-1', `${name},,${findMidletClass(sources) ?? 'Main'}`],
    ['MicroEdition-Configuration', 'CLDC-1.1'],
    ['MicroEdition-Profile', 'MIDP-2.0'],
    ...(existsSync(additions) ? parseAttributes(readFileSync(additions), additions) : []),
  ]);
  return [...attributes].map(([key, value]) => `${key}: ${value}\n`).join('');
}

function findMidletClass(sources: readonly string[]): string | undefined {
  for (const text of sources.map((source) => readFileSync(source, 'utf8'))) {
    const name = /^public (?:final )?class (\w+)\s+extends [\w.]*MIDlet\b/m.exec(text)?.[1];
    const javaPackage = /^package ([\w.]+);/m.exec(text)?.[1];
    if (name !== undefined) return javaPackage === undefined ? name : `${javaPackage}.${name}`;
  }
  return undefined;
}
