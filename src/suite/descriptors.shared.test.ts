import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { jarUrlOf, parseDescriptor } from './descriptor.ts';
import { listMidlets } from './midlet-entries.ts';

const FOLDER = new URL('../../../shared/data/jad/', import.meta.url);

it.each(readdirSync(FOLDER))('the published descriptor %s names its jar and a MIDlet', (name) => {
  const jad = readFileSync(new URL(name, FOLDER));
  expect(jarUrlOf(jad)).toMatch(/\.jar$/);
  expect(listMidlets(parseDescriptor(jad, name))[0].className).toMatch(/^[\w.]+$/);
});
