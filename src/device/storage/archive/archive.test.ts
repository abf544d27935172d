import fc from 'fast-check';
import { strFromU8, strToU8, unzipSync, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { RefusalError } from '../../../suite/suite.ts';
import { damagedJson, fuzzRuns } from '../../../testing/fuzz.ts';
import { createDirectory, createFile, newFileHead } from '../files.ts';
import { createItem, ownerOf, SHARED } from '../items.ts';
import { checksumLine } from './format.ts';
import { readArchive } from './read.ts';
import { writeArchive } from './write.ts';

const owner = ownerOf({ vendor: 'A/"b"', name: '游戏' });
const ITEMS = [
  createItem(
    { owner, kind: 'store', name: '../\ud800' },
    { version: 5, modified: 7, nextId: 4, shared: true, writable: false },
    new Map([
      [1, Uint8Array.of(1, 2)],
      [3, Uint8Array.of()],
    ]),
  ),
  createFile(
    owner,
    { ...newFileHead('Né.dat', false, 8), hidden: true },
    new Uint8Array(9000).fill(3),
  ),
  createDirectory(SHARED, 'card/Empty', 9),
];
const ZIP = writeArchive(ITEMS);
const read = (zip) => readArchive(zip, 'x.zip');

/** The export with an edited index and checksums to match. */
function withIndex(edit) {
  const { 'checksums.sfv': _, ...entries } = unzipSync(ZIP);
  const index = JSON.parse(strFromU8(entries['saves.json']));
  edit(index);
  entries['saves.json'] = strToU8(JSON.stringify(index));
  const lines = Object.entries(entries).map(([path, bytes]) => checksumLine(path, bytes));
  return zipSync({ ...entries, 'checksums.sfv': strToU8(lines.join('\r\n')) });
}

describe('an export of saves', () => {
  it('gives back exactly what went in', () => {
    expect(read(ZIP)).toEqual(ITEMS);
  });

  it('uses the CRC-32 that other tools check', () => {
    expect(checksumLine('a', strToU8('123456789'))).toBe('a cbf43926');
  });

  it('still opens after being unpacked and zipped again in a folder', () => {
    const folders = { 'My saves': unzipSync(ZIP), '__MACOSX/._saves.json': strToU8('x') };
    expect(read(zipSync(folders))).toEqual(ITEMS);
  });

  it('is refused, or unharmed, wherever it is changed or cut', () => {
    const intact = JSON.stringify(ITEMS.map((item) => [item, [...item.parts].join()]));
    for (let at = 0; at < ZIP.length; at += 3) {
      for (const damaged of [ZIP.with(at, ZIP[at] ^ 0x15), ZIP.subarray(0, at)]) {
        let items;
        try {
          items = read(damaged);
        } catch (error) {
          expect(error).toBeInstanceOf(RefusalError);
          continue;
        }
        expect(JSON.stringify(items.map((item) => [item, [...item.parts].join()]))).toBe(intact);
      }
    }
  });

  it.each([
    ['comes from a newer version', (index) => (index.version = 2)],
    ['is not an export of saves', (index) => (index.format = 'other')],
    ['a file is wrongly described', (index) => (index.sharedFiles[0].path = 'card/../x')],
    ['lists a store or a file twice', (index) => index.sharedFiles.push(index.sharedFiles[0])],
    ['is wrongly described', (index) => (index.apps[0].stores[0].nextId = 3)],
    ['has the wrong length', (index) => (index.apps[0].stores[0].records[0][1] = 3)],
    ['data/9 is missing', (index) => (index.apps[0].files[0].data = 'data/9')],
    ['lacks a list', (index) => (index.apps = [null])],
  ])('is refused with "%s"', (cause, edit) => {
    expect(() => read(withIndex(edit))).toThrow(cause);
  });

  it('is read or refused when its index is damaged and its checksums are right', () => {
    const indexes = damagedJson(strFromU8(unzipSync(ZIP)['saves.json']));
    const property = fc.property(indexes, (text) => {
      try {
        const items = read(withIndex((index) => Object.assign(index, JSON.parse(text))));
        expect(read(writeArchive(items))).toHaveLength(items.length);
      } catch (error) {
        if (!(error instanceof RefusalError)) throw error;
      }
    });
    fc.assert(property, fuzzRuns(1, 200));
  });

  it('is told apart from a jar', () => {
    const jar = zipSync({ 'META-INF/MANIFEST.MF': strToU8('') });
    expect(() => read(jar)).toThrow('x.zip is not an export of saves: it has no saves.json.');
  });
});
