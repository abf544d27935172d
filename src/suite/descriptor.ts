import { findAttribute, parseAttributes, type Attributes } from './attributes.ts';
import { baseNameOf } from './paths.ts';
import { RefusalError } from './suite.ts';

/** Reads a JAD, and refuses a file that is something else. */
export function parseDescriptor(jad: Uint8Array, label: string): Attributes {
  const attributes = parseAttributes(jad, label);
  if (![...attributes.keys()].some((name) => /^MIDlet-/i.test(name))) {
    const cause = jad.length === 0 ? 'it is empty' : 'it has no MIDlet attributes';
    throw new RefusalError(`${label} is not an app descriptor: ${cause}.`);
  }
  return attributes;
}

/** Where a JAD says that its jar is: a URL, absolute or relative to the JAD's own. */
export function jarUrlOf(jad: Uint8Array, fileName = 'The JAD'): string | undefined {
  const url = findAttribute(parseDescriptor(jad, fileName), 'MIDlet-Jar-URL');
  return url?.replaceAll('\\', '/');
}

/** The names that a JAD's jar may have in the same folder, the likeliest first. */
export function jarNamesOf(jad: Uint8Array, fileName: string): string[] {
  const ownName = `${baseNameOf(fileName).replace(/\.jad$/i, '')}.jar`;
  const named = baseNameOf(jarUrlOf(jad, fileName)?.split('?')[0] ?? '');
  const names = [baseNameOf(unescapeUrl(named)), named, ownName];
  return [...new Set(names)].filter((name) => name !== '');
}

function unescapeUrl(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}
