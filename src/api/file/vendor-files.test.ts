import { beforeEach, describe, expect, it } from 'vitest';
import { DEFAULT_PROFILE } from '../../device/profiles/index.ts';
import { openFile, readText, writeText } from '../../testing/files.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { IllegalArgumentException, IOException } from '../../vm/runtime/exceptions.ts';
import { openConnection, openOutputStream } from '../connector/open.ts';
import { READ } from '../connector/protocols.ts';
import { MotorolaFileSystemRegistry } from './motorola/motorola-file-connection.ts';
import { SiemensModuleFile } from './siemens/module-file.ts';
import { SiemensPhoneFile } from './siemens/phone-file.ts';

const HOME = DEFAULT_PROFILE.properties['fileconn.dir.private'].slice('file:///'.length);
const ascii = (text) => new TextEncoder().encode(text);

beforeEach(() => void createTestPhone());

describe('an iDEN stream file', () => {
  function write(url, text) {
    const output = openOutputStream(url);
    output.writeBytes(ascii(text));
    output.close();
  }

  it('is written anew or appended to, in the private directory', () => {
    write('file://temp.txt', 'a long line');
    write('file://temp.txt', 'one');
    write('file://temp.txt;APPEND', ' two');
    expect(readText(`${HOME}temp.txt`)).toBe('one two');
  });

  it('cannot be opened again until its connection and its streams are closed', () => {
    const connection = openConnection('file://temp.txt');
    const input = connection.openInputStream();
    expect(() => openConnection('file://TEMP.TXT;APPEND')).toThrow(IOException);
    connection.close();
    expect(() => openConnection('file://temp.txt;DELETE')).toThrow(IOException);
    input.close();
    expect(openConnection('file://temp.txt', READ).openInputStream().read()).toBe(-1);
  });

  it('cannot be read once it is deleted, nor be named by a path', () => {
    write('file://temp.txt', 'one');
    void openConnection('file://temp.txt;DELETE');
    expect(() => openConnection('file://temp.txt', READ)).toThrow(IOException);
    expect(() => openConnection('file://..\\a')).toThrow(IOException);
  });
});

describe("Motorola's FileConnection", () => {
  it('lists the roots at the top, and full paths below', () => {
    expect(openFile('').listPaths()).toEqual(['/C:/', '/E:/']);
    expect(MotorolaFileSystemRegistry.listRoots()).toEqual(['/C:/', '/E:/']);
    for (const path of ['b/d/', 'b/d/sub/']) openFile(path).tryMkdir();
    openFile('b/d/f').tryCreate();
    expect(openFile('E:/d/').listPaths()).toEqual(['/E:/d/f', '/E:/d/sub/']);
  });

  it('reports failure as false, and refers to one name for its whole life', () => {
    const file = openFile('E:/a');
    expect([file.tryDelete(), file.tryCreate(), file.tryCreate()]).toEqual([false, true, false]);
    expect(file.tryRename('file:///C:/moved')).toBe(true);
    expect([file.exists(), openFile('C:/moved').exists()]).toEqual([false, true]);
  });
});

describe('com.siemens.mp.io.File', () => {
  const File = SiemensPhoneFile;

  it('reads and writes at one position through a descriptor', () => {
    const file = new File();
    const descriptor = file.open('save.dat');
    const buffer = new Int8Array(8);
    expect(file.write(descriptor, ascii('abcdef'), 1, 5)).toBe(5);
    File.truncate(descriptor, 4);
    expect([file.seek(descriptor, 2), file.read(descriptor, buffer, 1, 7)]).toEqual([2, 2]);
    expect([...buffer.subarray(0, 4)]).toEqual([0, 0x64, 0x65, 0]);
    expect([file.length(descriptor), file.close(descriptor)]).toEqual([4, 0]);
    expect([file.length(descriptor), file.close(descriptor)]).toEqual([-1, -1]);
    expect(readText(`${HOME}storage/save.dat`)).toBe('bcde');
  });

  it('copies, renames and deletes, and gives a negative result for a missing file', () => {
    File.debugWrite('log', 'one');
    File.debugWrite('log', ' two');
    const results = [
      File.copy('log', 'a:\\Bitmap\\x'),
      File.rename('log', 'old'),
      File.exists('log'),
    ];
    expect(results).toEqual([1, 1, -1]);
    expect([readText('C:/Bitmap/x'), File.list('')]).toEqual(['one two', ['old']]);
    expect([File.delete('old'), File.delete('old'), new File().open('no\\x')]).toEqual([1, -1, -1]);
  });

  it('tells relative paths from absolute ones, and forbids ..', () => {
    expect([File.checkFileName('x'), File.checkFileName('a:\\x')]).toEqual([1, 0]);
    File.debugWrite('x', '');
    expect(File.exists(File.buildPath('x'))).toBe(1);
    for (const path of ['..\\x', 'a:\\..', 'd/../x', 'z:\\x']) {
      expect(() => File.exists(path)).toThrow(IllegalArgumentException);
    }
  });
});

describe('com.siemens.icm.io.File', () => {
  const File = SiemensModuleFile;

  function opened(name) {
    const file = new File();
    file.open(name);
    return file;
  }

  it('is one open file, whose position stops at the end', () => {
    const file = opened('a:/data');
    expect(() => file.open('other')).toThrow(IOException);
    file.write(ascii('abc'), 0, 3);
    expect(file.seek(10)).toBe(3);
    file.close();
    expect(() => file.length()).toThrow(IOException);
    expect(readText('C:/data')).toBe('abc');
  });

  it('has at most 10 files open, debugWrite included', () => {
    const files = Array.from({ length: 10 }, (_, index) => opened(`f${index}`));
    expect(() => opened('more')).toThrow(IOException);
    expect(() => File.debugWrite('log', 'x')).toThrow(IOException);
    files[0].close();
    expect(opened('more').isOpen()).toBe(true);
  });

  it('lists at most 200 entries', () => {
    for (let index = 0; index < 200; index++) File.mkdir(`d${index}`);
    expect([File.list('').length, File.mkdir('d0'), File.mkdir('more')]).toEqual([
      200,
      false,
      true,
    ]);
    expect(() => File.list('')).toThrow(IOException);
  });

  it('has the attributes of FAT, with getCanRead as the read-only bit', () => {
    File.debugWrite('f', 'abc');
    File.setHidden('f', true);
    File.setReadable('f', true);
    expect([File.getCanRead('f'), File.getCanWrite('f')]).toEqual([true, false]);
    expect([File.getAttributes('f'), File.getAttributes('')]).toEqual([0x23, 0x10]);
    expect([File.list(''), File.list('', true)]).toEqual([[], ['f']]);
    expect(File.getLastModified('f')).toBe(Date.UTC(2008, 0, 1) / 1000);
    expect(() => File.isDirectory('none')).toThrow(IOException);
  });

  it('protects JAR files', () => {
    writeText('C:/app.jar', 'PK');
    expect(() => File.copy('a:/app.jar', 'x')).toThrow(IOException);
    expect(() => File.rename('a:/app.jar', 'x')).toThrow(IOException);
    expect(() => opened('a:/app.jar').read(new Int8Array(1), 0, 1)).toThrow(IOException);
  });

  it.each(['./x', 'a*', 'a|b', 'a"', 'a\n', 'dir:x'])('refuses the name %j', (name) => {
    expect(() => File.exists(name)).toThrow(IllegalArgumentException);
  });
});
