import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { loadSuite } from '../../src/suite/load.ts';
import type { Suite } from '../../src/suite/suite.ts';

/** The jar of a test MIDlet, by its `<area>/<name>`. */
export function jarOf(folder: string): Uint8Array {
  return readFileSync(new URL(`../midlets/${folder}/${folder.split('/')[1]}.jar`, import.meta.url));
}

export function suiteOf(jar: Uint8Array): Suite {
  return loadSuite({ jar, fileName: 'test.jar' });
}

export function withManifest(folder: string, attributes: Record<string, string>): Uint8Array {
  const lines = Object.entries(attributes).map(([name, value]) => `${name}: ${value}\n`);
  return zipSync({ ...unzipSync(jarOf(folder)), 'META-INF/MANIFEST.MF': strToU8(lines.join('')) });
}

/** A MIDlet that takes all it can of one thing. `Greedy.java` has the wishes. */
export function greedyJar(wish: string): Uint8Array {
  return withManifest('safety/greedy', {
    'MIDlet-Name': 'Greedy',
    'MIDlet-1': 'Greedy,,Greedy',
    Wish: wish,
  });
}
