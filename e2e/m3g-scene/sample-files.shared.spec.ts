import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { unzipSync, zipSync } from 'fflate';
import { expect, test } from 'midlet-gl/playwright';

const FOLDER = new URL('../../../shared/data/m3g/', import.meta.url);
const VIEWER = new URL('../midlets/m3g-scene/viewer/viewer.jar', import.meta.url);
const TEXTURE_SETS = ['moto-human.m3g', 'moto-tail.m3g'];

test('every sample M3G file that holds a world draws', async ({ phone }, testInfo) => {
  const names = readdirSync(FOLDER);
  const models = names.filter((name) => name.endsWith('.m3g'));
  const files: Record<string, Uint8Array> = unzipSync(readFileSync(VIEWER));
  for (const name of names) {
    const path = models.includes(name) ? `${models.indexOf(name)}.m3g` : name;
    files[path] = readFileSync(new URL(name, FOLDER));
  }
  const jar = testInfo.outputPath('viewer.jar');
  writeFileSync(jar, zipSync(files, { level: 0 }));

  await phone.launch(jar);
  await phone.advance(60_000);

  const lines = phone.output.split('\n');
  for (const [i, name] of models.entries()) {
    expect.soft(lines[i], name).toMatch(TEXTURE_SETS.includes(name) ? 'no world' : /^covers [1-9]/);
  }
});
