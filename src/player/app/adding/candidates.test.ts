import { strToU8, zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { findCandidates } from './candidates.ts';
import { idOf } from './describe-app.ts';

const JAR = zipSync({ 'META-INF/MANIFEST.MF': strToU8('MIDlet-Name: A\n') });
const jadFor = (jar: string) => strToU8(`MIDlet-Name: A\nMIDlet-Jar-URL: ${jar}\n`);

async function sort(files: Record<string, Uint8Array>) {
  const given = Object.entries(files).map(([path, bytes]) => ({ path, read: async () => bytes }));
  const refused: string[] = [];
  const found = await findCandidates(given, ({ path }) => refused.push(path));
  return { apps: found.map(({ jar, jad }) => [jar.path, jad?.path].join(' ').trim()), refused };
}

describe('sorting files into apps', () => {
  it('pairs renamed builds by their own names, though all name one jar', async () => {
    const jad = jadFor('game.jar');
    const { apps } = await sort({ 'game.jar': JAR, 's40.jar': JAR, 's40.jad': jad, 'x.jad': jad });
    expect(apps).toEqual(['game.jar x.jad', 's40.jar s40.jad']);
  });

  it('pairs only within a folder', async () => {
    const files = { 'a/g.jar': JAR, 'b/g.jad': jadFor('g.jar'), 'c/h.jar': JAR };
    expect(await sort(files)).toEqual({ apps: ['a/g.jar', 'c/h.jar'], refused: ['b/g.jad'] });
  });

  it('pairs two files that were chosen together, whatever their names', async () => {
    const { apps } = await sort({ 'game (1).jar': JAR, 'x.jad': jadFor('other.jar') });
    expect(apps).toEqual(['game (1).jar x.jad']);
  });

  it('takes a jar that a browser has renamed, and refuses a broken zip alone', async () => {
    const files = { 'a.jar.zip': JAR, download: JAR, 'cut.zip': strToU8('PK') };
    expect(await sort(files)).toEqual({ apps: ['a.jar.zip', 'download'], refused: ['cut.zip'] });
  });

  it('stops opening zips within zips', async () => {
    let zip = zipSync({ 'a.jar': JAR });
    for (let depth = 0; depth < 20; depth++) zip = zipSync({ 'z.zip': zip });
    expect((await sort({ 'z.zip': zip })).apps).toEqual(['z.zip/z.zip/z.zip/z.zip']);
  });
});

it('an app’s id is the FNV-1a hash of its jar, and its length', () => {
  expect(idOf(strToU8('foobar'))).toBe('bf9cf968-6');
});
