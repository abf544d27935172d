import { readFileSync } from 'node:fs';
import { strToU8, unzipSync, zipSync } from 'fflate';
import { COUNTER_JAR } from './paths.ts';

const COUNTER_FILES = unzipSync(readFileSync(COUNTER_JAR));

/** The Counter game under another name. */
export function jarNamed(name: string, vendor = 'Acme'): Buffer {
  const manifest = `MIDlet-Name: ${name}\nMIDlet-Vendor: ${vendor}\nMIDlet-1: ${name},/icon.png,Counter\n`;
  return zipOf({ ...COUNTER_FILES, 'META-INF/MANIFEST.MF': manifest });
}

export function zipOf(files: Record<string, Uint8Array | string>): Buffer {
  const entries = Object.entries(files).map(([path, content]) => [
    path,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level: 0 }));
}

export function upload(
  name: string,
  content: Buffer | string,
): { name: string; mimeType: string; buffer: Buffer } {
  return { name, mimeType: 'application/octet-stream', buffer: Buffer.from(content) };
}
