import fc from 'fast-check';
import { strToU8, Zip, ZipDeflate, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { fuzzRuns } from '../../testing/fuzz.ts';
import { RefusalError } from '../suite.ts';
import { ZipArchive } from './archive.ts';

const MEGABYTE = 1024 * 1024;
const TEXTS = { 'a.txt': 'alpha '.repeat(50), 'img/b.txt': 'beta' };
const LOCAL = 'PK\x03\x04';
const CENTRAL = 'PK\x01\x02';

function zipOf(texts: Record<string, string> = TEXTS, level: 0 | 6 = 6) {
  const files = Object.entries(texts).map(([path, text]) => [path, strToU8(text)]);
  return Buffer.from(zipSync(Object.fromEntries(files), { level, mtime: new Date(2008, 0, 1) }));
}

/** As the jar tool writes it, with the sizes behind each file. */
function streamedZip() {
  const chunks: Uint8Array[] = [];
  const zip = new Zip((_, chunk) => chunks.push(chunk));
  for (const [path, text] of Object.entries(TEXTS)) {
    const file = Object.assign(new ZipDeflate(path), { mtime: new Date(2008, 0, 1) });
    zip.add(file);
    file.push(strToU8(text), true);
  }
  zip.end();
  return Buffer.concat(chunks);
}

function patched(signature: string, offset: number, bytes: number[], zip = zipOf()) {
  zip.set(bytes, zip.indexOf(signature) + offset);
  return zip;
}

const replaced = (zip: Buffer, from: string, to: string) =>
  Buffer.from(zip.toString('latin1').replaceAll(from, to), 'latin1');
const withoutDirectory = (zip: Buffer) => zip.subarray(0, zip.indexOf(CENTRAL));

function textsOf(bytes: Uint8Array, limits = {}) {
  const archive = new ZipArchive(bytes, 'a.zip', limits);
  const textOf = (path: string) => Buffer.from(archive.read(path)!).toString();
  return Object.fromEntries(archive.paths.map((path) => [path, textOf(path)]));
}

describe('ZipArchive', () => {
  it.each([
    ['deflated files', zipOf()],
    ['stored files', zipOf(TEXTS, 0)],
    ['sizes behind the data', streamedZip()],
    ['a wrong checksum', patched(CENTRAL, 16, [1, 2, 3, 4])],
    ['too small a size', patched(CENTRAL, 24, [1, 0, 0, 0])],
    ['too large a size', patched(CENTRAL, 24, [0, 0, 0, 0x7f])],
    ['a wrong offset', patched(CENTRAL, 42, [9])],
    ['a wrong count of files', patched('PK\x05\x06', 8, [1, 0, 1, 0])],
    ['no directory', withoutDirectory(zipOf())],
    ['no directory and sizes behind the data', withoutDirectory(streamedZip())],
    ['no end, and unmarked sizes', replaced(streamedZip(), 'PK\x07\x08', '').subarray(0, -22)],
    ['other bytes in front', Buffer.concat([Buffer.from('HTTP/1.1 200 OK\r\n\r\n'), zipOf()])],
    ['other bytes behind', Buffer.concat([zipOf(), Buffer.alloc(70_000)])],
    ['backslashes', replaced(zipOf(), 'img/', 'img\\')],
    ['folder entries', zipOf({ 'img/': '', ...TEXTS })],
    ['a slash behind the name of a file', zipOf({ 'a.txt': TEXTS['a.txt'], 'img/b.txt/': 'beta' })],
    ['a name twice', replaced(zipOf({ ...TEXTS, 'z.txt': 'later' }), 'z.txt', 'a.txt')],
  ])('reads a zip with %s', (_, bytes) => {
    expect(textsOf(bytes)).toEqual(TEXTS);
  });

  it('reads sizes from a Zip64 field', () => {
    const field = Buffer.alloc(16);
    field.writeUInt32LE(4, 0);
    field.writeUInt32LE(4, 8);
    const zip = zipSync({ b: [strToU8('beta'), { level: 0, extra: { 2: field } }] });
    const renumbered = patched(CENTRAL, 47, [1], Buffer.from(zip));
    const deferred = patched(CENTRAL, 20, new Array(8).fill(0xff), renumbered);
    expect(textsOf(deferred)).toEqual({ b: 'beta' });
  });

  it('does not take a stored zip for the one around it', () => {
    const outer = Buffer.from(zipSync({ 'inner.zip': zipOf() }, { level: 0 }));
    const cut = outer.subarray(0, outer.lastIndexOf(CENTRAL));
    expect(new ZipArchive(cut, 'a.zip').paths).toEqual(['inner.zip']);
  });

  it('keeps every path inside the archive', () => {
    expect(textsOf(zipOf({ '../../x': '1', '/y': '2' }))).toEqual({ x: '1', y: '2' });
  });

  it('unpacks a file only when it is read', () => {
    const archive = new ZipArchive(patched(LOCAL, 35, [0xff]), 'a.zip');
    expect(archive.read('img/b.txt')).toEqual(strToU8('beta'));
    expect(() => archive.read('a.txt')).toThrow('a.zip is damaged: a.txt cannot be unpacked.');
  });

  it.each([
    ['it is empty', Buffer.alloc(0)],
    ['it is a web page', Buffer.from('<!DOCTYPE html><p>Not found')],
    ['it is a RAR archive', Buffer.from('Rar!\x1a\x07\0')],
    ['it is a JAD', Buffer.from('MIDlet-Name: A\n')],
    ['is cut short after 40 bytes', zipOf().subarray(0, 40)],
    ['is cut short after 40 bytes', streamedZip().subarray(0, 40)],
    ['is locked with a password', patched(CENTRAL, 8, [1])],
    ['packs a.txt by method 14', patched(CENTRAL, 10, [14])],
  ])('refuses with "%s"', (cause, bytes) => {
    expect(() => textsOf(bytes)).toThrow(cause);
  });

  it.each([
    [{ entries: 1 }, 'has more than 1 files'],
    [{ archiveBytes: MEGABYTE / 1024 }, 'is larger than'],
    [{ fileBytes: MEGABYTE }, 'has a file larger than 1 MB: a'],
    [{ unpackedBytes: 3 * MEGABYTE }, 'unpacks to more than 3 MB'],
  ])('holds the limit %j, whatever sizes the headers claim', (limits, cause) => {
    const large = '0'.repeat(2 * MEGABYTE);
    const zip = patched(CENTRAL, 24, [1, 0, 0, 0], zipOf({ a: large, b: large }));
    expect(() => textsOf(zip, limits)).toThrow(cause);
  });

  it('reads or refuses any damaged zip, and never fails otherwise', () => {
    const edits = fc.array(fc.tuple(fc.nat(400), fc.nat(255)), { maxLength: 8 });
    const zips = fc.constantFrom(zipOf(), zipOf(TEXTS, 0), streamedZip());
    const property = fc.property(zips, edits, fc.nat(600), (sound, changes, length) => {
      const zip = Buffer.from(sound);
      for (const [at, byte] of changes) zip[at % zip.length] = byte;
      try {
        textsOf(zip.subarray(0, length));
        return true;
      } catch (error) {
        return error instanceof RefusalError;
      }
    });
    fc.assert(property, fuzzRuns(1, 3000));
  });
});
