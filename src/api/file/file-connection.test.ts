import { beforeEach, describe, expect, it } from 'vitest';
import { MemoryStorage } from '../../device/storage/memory-storage.ts';
import { DEFAULT_PROFILE, PROFILES } from '../../device/profiles/index.ts';
import { elementsOf, openFile, readText, writeText } from '../../testing/files.ts';
import { createTestPhone, createTestSuite } from '../../testing/test-phone.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { openConnection } from '../connector/open.ts';
import { READ, WRITE } from '../connector/protocols.ts';
import { setCardInserted } from './file-system-registry.ts';
import { ConnectionClosedException, FileSystemRegistry, IllegalModeException } from './index.ts';

let storage;
let device;

function start(name = 'Game', profile = DEFAULT_PROFILE) {
  const suite = createTestSuite({}, { 'MIDlet-Name': name });
  ({ device } = createTestPhone({ suite, profile, host: { storage } }));
}

const standard = (kind) => device.profile.properties[`fileconn.dir.${kind}`].slice(8);
const namesIn = (path, filter = '*', hidden = false) =>
  elementsOf(openFile(path).listMatching(filter, hidden));

beforeEach(() => {
  storage = new MemoryStorage();
  start();
});

describe.each(PROFILES)('the roots of $name', (profile) => {
  beforeEach(() => start('Game', profile));

  it('are listed, and open along with those that apps hard-code', () => {
    expect(elementsOf(FileSystemRegistry.listRoots())).toEqual(profile.fileRoots);
    for (const root of [...profile.fileRoots, 'c:/', 'e:/', '0:/', 'Memory card/']) {
      expect(openFile(root).isDirectory()).toBe(true);
    }
  });

  it('hold a usable directory for each fileconn.dir property', () => {
    for (const kind of ['private', 'photos', 'music', 'memorycard']) {
      writeText(`${standard(kind)}a.txt`, kind);
      expect(readText(`${standard(kind)}a.txt`)).toBe(kind);
      expect(namesIn(standard(kind))).toContain('a.txt');
    }
  });

  it('show the files that were saved under another profile', () => {
    writeText(`${standard('private')}own`, 'mine');
    writeText(`${standard('memorycard')}common`, 'ours');
    start();
    expect([readText(`${standard('private')}own`), readText('E:/common')]).toEqual([
      'mine',
      'ours',
    ]);
  });
});

describe('a file URL', () => {
  it('may be escaped or not, and only getURL answers in escaped form', () => {
    writeText('E:/né 1%.txt', 'x');
    const file = openFile('E:/n%C3%A9%201%25.txt');
    expect([file.exists(), file.getPath(), file.getName()]).toEqual([true, '/E:/', 'né 1%.txt']);
    expect(file.getURL()).toBe('file:///E:/n%C3%A9%201%25.txt');
  });

  it('may name localhost, or leave out the third slash', () => {
    writeText('E:/a', '');
    expect(openConnection('file://localhost/E:/a').getURL()).toBe('file://localhost/E:/a');
    expect(openConnection('file://E:/a').exists()).toBe(true);
  });

  it.each(['E:/..', 'E:/./a', 'E:/%2e%2e/a', 'E:/a%2Fb', 'E:/a\\b', 'E:/a%00', 'E:/a?'])(
    'cannot be %s',
    (path) => expect(() => openFile(path)).toThrow(IllegalArgumentException),
  );

  it.each(['Z:/a', '../a', 'phone/a', 'card/a'])('has no root in %s', (path) => {
    expect(() => openFile(path)).toThrow(IOException);
  });
});

describe('FileConnection', () => {
  it('lists bare names, with a slash for directories, through a filter', () => {
    openFile('E:/d/').mkdir();
    openFile('E:/d/sub').mkdir();
    for (const name of ['a.txt', 'aba', 'sub/deep']) writeText(`E:/d/${name}`, '12');
    writeText('E:/d/h.TXT', '').setHidden(true);
    expect(elementsOf(openFile('E:/d/').list())).toEqual(['a.txt', 'aba', 'sub/']);
    expect(namesIn('E:/d/', '*.txt', true)).toEqual(['a.txt', 'h.TXT']);
    expect([namesIn('E:/d/', 'a*b*a'), namesIn('E:/d/', 'ab*ba')]).toEqual([['aba'], []]);
    expect(() => namesIn('E:/d/', 'sub/*')).toThrow(IllegalArgumentException);
    expect([false, true].map((deep) => openFile('E:/d').directorySize(deep))).toEqual([4, 6]);
  });

  it('answers for a file that does not exist, with the figures of its root', () => {
    const file = openFile('E:/none');
    expect([file.exists(), file.canRead(), file.lastModified()]).toEqual([false, false, 0]);
    expect([file.fileSize(), file.directorySize(true)]).toEqual([-1, -1]);
    expect([file.totalSize(), file.availableSize()]).toEqual([2 ** 28, 2 ** 28]);
    expect(() => file.openOutputStream()).toThrow(IOException);
    expect(() => openFile('E:/none/').create()).toThrow(IOException);
  });

  it('follows a renamed file, and closes its streams', () => {
    const file = writeText('E:/a.txt', 'text');
    writeText('E:/taken', '');
    const input = file.openInputStream();
    expect(() => file.rename('taken')).toThrow(IOException);
    expect(() => file.rename('d/b')).toThrow(IllegalArgumentException);
    expect(() => file.rename('b*')).toThrow(IOException);
    file.rename('b.txt');
    expect([file.getName(), file.fileSize()]).toEqual(['b.txt', 4]);
    expect(() => input.read()).toThrow(IOException);
    file.rename('B.txt');
    expect(namesIn('E:/', '*.txt')).toEqual(['B.txt']);
  });

  it('has one stream each way at a time, and those outlive it', () => {
    const file = writeText('E:/a', 'abc');
    const output = file.openOutputStreamAt(99);
    expect(() => file.openDataOutputStream()).toThrow(IOException);
    file.close();
    output.write(0x64);
    expect(readText('E:/a')).toBe('abcd');
    expect(() => file.openInputStream()).toThrow(IOException);
    expect(() => file.exists()).toThrow(ConnectionClosedException);
  });

  it('skips, marks and ends like any stream', () => {
    const input = writeText('E:/a', 'abc').openInputStream();
    expect([input.skip(1), input.available()]).toEqual([1, 2]);
    input.mark(0);
    expect([input.skip(9), input.read(), input.readBytes(new Int8Array(1))]).toEqual([2, -1, -1]);
    input.reset();
    expect(input.read()).toBe(0x62);
  });

  it('keeps to its mode and to the attributes of the file', () => {
    const file = writeText('E:/a', 'abc');
    expect(() => openFile('E:/a', READ).delete()).toThrow(IllegalModeException);
    expect(() => openFile('E:/a', WRITE).exists()).toThrow(IllegalModeException);
    expect(() => file.truncate(-1)).toThrow(IllegalArgumentException);
    file.setWritable(false);
    file.setReadable(false);
    for (const method of ['openOutputStream', 'openInputStream', 'delete']) {
      expect(() => file[method]()).toThrow(IOException);
    }
  });

  it('walks down and up a tree, but not above its root', () => {
    openFile('E:/d').mkdir();
    writeText('E:/d/f', '');
    const walker = openFile('E:/');
    expect([walker.getPath(), walker.getName()]).toEqual(['/E:/', '']);
    expect(() => walker.setFileConnection('..')).toThrow(IOException);
    expect(() => walker.setFileConnection('none')).toThrow(IllegalArgumentException);
    for (const name of ['d/', '..', 'd', 'f']) walker.setFileConnection(name);
    expect(walker.getURL()).toBe('file:///E:/d/f');
    expect(() => walker.setFileConnection('..')).toThrow(IOException);
  });

  it('cannot delete or rename what the phone provides', () => {
    for (const path of ['E:/', standard('photos'), standard('private')]) {
      expect(() => openFile(path).delete()).toThrow(IOException);
      expect(() => openFile(path).rename('other')).toThrow(IOException);
    }
  });

  it('throws IOException for a write that does not fit, and keeps the file', () => {
    const file = writeText('E:/a', 'abc');
    const tooBig = new Int8Array(file.availableSize() + 4);
    expect(() => file.openOutputStream().writeBytes(tooBig)).toThrow(IOException);
    expect(readText('E:/a')).toBe('abc');
  });
});

describe('another app', () => {
  it('sees the shared files, and no private one anywhere in the tree', () => {
    writeText(`${standard('private')}secret`, 'x');
    writeText('E:/common', 'x');
    start('Other');
    const filesBelow = (path) =>
      namesIn(path, '*', true).flatMap((name) =>
        name.endsWith('/') ? filesBelow(path + name) : [path + name],
      );
    expect(['C:/', 'E:/'].flatMap(filesBelow)).toEqual(['E:/common']);
    expect(openFile(`${standard('private').toUpperCase()}/secret`).exists()).toBe(false);
  });
});

describe('the memory card', () => {
  it('comes and goes with its files, and listeners are told', async () => {
    const file = writeText('E:/a', 'abc');
    const heard = [];
    const listener = { rootChanged: (state, root) => heard.push([state, root]) };
    FileSystemRegistry.addFileSystemListener(listener);

    setCardInserted(false);
    expect(elementsOf(FileSystemRegistry.listRoots())).toEqual(['C:/']);
    expect([file.exists(), file.totalSize()]).toEqual([false, -1]);
    expect(() => file.create()).toThrow(IOException);
    setCardInserted(true);
    expect(file.fileSize()).toBe(3);

    await device.loop.runFor(10);
    expect(heard).toEqual([
      [1, 'E:/'],
      [0, 'E:/'],
    ]);
    expect([1, 2].map(() => FileSystemRegistry.removeFileSystemListener(listener))).toEqual([
      true,
      false,
    ]);
  });
});
