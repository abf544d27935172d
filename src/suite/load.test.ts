import fc from 'fast-check';
import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { fuzzRuns } from '../testing/fuzz.ts';
import { createSuite } from './create.ts';
import { jarNamesOf, jarUrlOf } from './descriptor.ts';
import { loadSuite } from './load.ts';
import { RefusalError } from './suite.ts';

const MANIFEST = 'META-INF/MANIFEST.MF';
const GAME =
  'MIDlet-Name: Game\nMIDlet-Vendor: Us\nMIDlet-Version: 2.1\nMIDlet-1: Play, /i.png, a.Main\n';
const SOUND = { [MANIFEST]: GAME, 'a/Main.class': '' };

function jarOf(texts: Record<string, string>) {
  return zipSync(
    Object.fromEntries(Object.entries(texts).map(([path, text]) => [path, strToU8(text)])),
  );
}

function load(texts: Record<string, string>, jad?: string) {
  const descriptor = jad === undefined ? undefined : strToU8(jad);
  return loadSuite({ jar: jarOf(texts), jad: descriptor, fileName: 'games/g.jar' });
}

describe('loadSuite', () => {
  it('reads a suite from its jar alone', () => {
    expect(load(SOUND)).toMatchObject({
      name: 'Game',
      vendor: 'Us',
      version: '2.1',
      fileName: 'g.jar',
      midlets: [{ name: 'Play', icon: 'i.png', className: 'a.Main' }],
      paths: [MANIFEST, 'a/Main.class'],
    });
  });

  it("knows the year of the MIDlet's class, even if the zip's directory is lost", () => {
    const jar = zipSync({
      [MANIFEST]: strToU8(GAME),
      'a/Main.class': [new Uint8Array(), { mtime: '2003-06-15' }],
    });
    for (const bytes of [jar, jar.subarray(0, -22)]) {
      expect(loadSuite({ jar: bytes, fileName: 'g.jar' }).year).toBe(2003);
    }
  });

  it('tells a lone jar its size, as a JAD would', () => {
    expect(load(SOUND).attributes.get('MIDlet-Jar-Size')).toBe(String(jarOf(SOUND).length));
  });

  it('finds a manifest in lower case', () => {
    expect(load({ 'meta-inf/manifest.mf': GAME, 'a/Main.class': '' }).name).toBe('Game');
  });

  it('sees the attributes of both files, prefers the JAD and ignores a wrong jar size', () => {
    const suite = load(SOUND, 'MIDlet-Version: 3.0\nKey: 7\nMIDlet-Jar-Size: 1');
    expect(suite.midlets[0].className).toBe('a.Main');
    expect(Object.fromEntries(suite.attributes)).toMatchObject({
      'MIDlet-Vendor': 'Us',
      'MIDlet-Version': '3.0',
      Key: '7',
    });
  });

  it('needs no manifest if the JAD names the MIDlet', () => {
    expect(load({ 'a/Main.class': '' }, 'MIDlet-1: Solo,,a.Main').name).toBe('Solo');
  });

  it('lists every MIDlet by its number', () => {
    const { midlets } = load(SOUND, 'MIDlet-10: Ten,,a.Main\nMIDlet-2: Two,,a.Main');
    expect(midlets.map((midlet) => midlet.name)).toEqual(['Play', 'Two', 'Ten']);
  });

  it.each([
    ['Run, Jump, i.png, a.Main', 'Run, Jump', 'i.png'],
    ['Run, a.Main', 'Run', 'suite.png'],
    ['Run,,a/Main.class,', 'Run', 'suite.png'],
    [',,a.Main', 'Main', 'suite.png'],
  ])('reads the entry "%s"', (value, name, icon) => {
    const { midlets } = load(SOUND, `MIDlet-Icon: /suite.png\nMIDlet-1: ${value}`);
    expect(midlets).toEqual([{ name, icon, className: 'a.Main' }]);
  });

  it('unwraps a zip that holds a jar and its JAD', () => {
    const jar = zipSync({
      'Game/g_128x160.jar': jarOf(SOUND),
      'Game/g.jad': strToU8('MIDlet-Name: Wrapped'),
      '__MACOSX/Game/._g_128x160.jar': strToU8('shadow'),
    });
    expect(loadSuite({ jar, fileName: 'download.zip' })).toMatchObject({
      name: 'Wrapped',
      fileName: 'g_128x160.jar',
    });
  });

  it.each([
    ['is a desktop Java program', { [MANIFEST]: 'Main-Class: A', 'A.class': '' }],
    ['is an Android app', { 'AndroidManifest.xml': '' }],
    ['holds no Java classes', { 'photo.png': '' }],
    ['names no MIDlet: it has no manifest', { 'A.class': '' }],
    ['names no MIDlet: its manifest has no MIDlet-1', { [MANIFEST]: 'A: 1', 'A.class': '' }],
    ["lacks its MIDlet's class, a.Main", { [MANIFEST]: GAME }],
    ['has its files inside the folder g/', { [`g/${MANIFEST}`]: GAME, 'g/a/Main.class': '' }],
    ['holds 2 jars (a.jar, b.jar)', { 'a.jar': '', 'b.jar': '' }],
  ])('refuses a jar that %s', (cause, texts) => {
    expect(() => load(texts)).toThrow(`g.jar ${cause}`);
  });

  it('refuses the JAD of another jar, and a file that is no JAD', () => {
    expect(() => load(SOUND, 'MIDlet-1: B,,b.Other')).toThrow('The JAD belongs to another jar');
    expect(() => load(SOUND, '<html>')).toThrow('The JAD of g.jar is not an app descriptor');
  });

  it('names the jar that a lone JAD needs', () => {
    const jad = strToU8('MIDlet-Jar-URL: http://a.example/My%20Game.jar');
    expect(() => loadSuite({ jad, fileName: 'g.jad' })).toThrow(
      'g.jad only describes the app. Open it together with My Game.jar.',
    );
  });

  it('loads or refuses any damaged JAD, and never fails otherwise', () => {
    const jar = jarOf(SOUND);
    const edits = fc.array(fc.tuple(fc.nat(GAME.length - 1), fc.nat(255)), { maxLength: 12 });
    const property = fc.property(edits, (changes) => {
      const jad = strToU8(GAME);
      for (const [at, byte] of changes) jad[at] = byte;
      try {
        return loadSuite({ jar, jad, fileName: 'g.jad' }).midlets.length > 0;
      } catch (error) {
        return error instanceof RefusalError;
      }
    });
    fc.assert(property, fuzzRuns(1, 1000));
  });
});

describe('Suite.read', () => {
  const suite = load({ ...SOUND, 'img/a.png': 'lower', 'img/A.png': 'upper' });

  it.each(['img/a.png', '//img//a.png', '\\img\\a.png', '/IMG/A.PNG', 'a/../img/./a.png'])(
    'finds %s',
    (path) => expect(suite.read(path)).toEqual(strToU8('lower')),
  );

  it('prefers the exact case', () => {
    expect(suite.read('/img/A.png')).toEqual(strToU8('upper'));
  });

  it.each(['img', 'b.png', '', '__proto__'])('has no file "%s"', (path) => {
    expect(suite.read(path)).toBeUndefined();
  });
});

describe("a JAD's jar", () => {
  it('is at a URL relative to the JAD', () => {
    const url = jarUrlOf(strToU8('MIDlet-Jar-URL: bin\\Game.jar'));
    expect(new URL(url, 'http://a.example/x/g.jad').href).toBe('http://a.example/x/bin/Game.jar');
  });

  it("is sought beside it under the URL's name, then under the JAD's own", () => {
    const jad = strToU8('MIDlet-Jar-URL: http://a.example/100%.jar?id=1/2');
    expect(jarNamesOf(jad, 'games/g.JAD')).toEqual(['100%.jar', 'g.jar']);
  });
});

describe('createSuite', () => {
  it('gives an app without a jar the same attributes and files', () => {
    const files = { '/img/a.png': Uint8Array.of(7) };
    const suite = createSuite({ name: 'App', attributes: { Level: '3' }, files });
    expect(suite.attributes.get('MIDlet-Name')).toBe('App');
    expect(suite.attributes.get('Level')).toBe('3');
    expect(suite.paths).toEqual(['img/a.png']);
    expect(suite.read('IMG\\a.png')).toEqual(Uint8Array.of(7));
  });
});
