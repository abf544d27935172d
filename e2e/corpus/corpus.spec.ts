import { execFile } from 'node:child_process';
import { copyFile, mkdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';

test('the corpus run tells apps that answer their keys from those that do not', async () => {
  const [jars, out] = ['jars', 'out'].map((name) => test.info().outputPath(name));
  await mkdir(jars);
  await copyFile('e2e/midlets/lcdui/typing/typing.jar', join(jars, 'lively.jar'));
  await copyFile('e2e/midlets/vendor/siemens/siemens.jar', join(jars, 'still.jar'));
  await writeFile(join(jars, 'text.jar'), 'This is no jar');

  const script = ['--import', 'tsx', 'scripts/corpus.ts'];
  await promisify(execFile)(process.execPath, [...script, jars, '--out', out, '--states']);

  expect(JSON.parse(await readFile(join(out, 'report.json'), 'utf8'))).toMatchObject([
    { file: 'lively.jar', result: 'ran', state: 'same' },
    { file: 'still.jar', result: 'unresponsive', state: 'same' },
    { file: 'text.jar', result: 'refused', cause: expect.stringContaining('not a jar') },
  ]);
  expect(PNG.sync.read(await readFile(join(out, 'sheet-1.png'))).height).toBeGreaterThan(160);
});
