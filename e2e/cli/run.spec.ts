import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from '@playwright/test';
import { PNG } from 'pngjs';
import { CLI, midletGl } from '../support/cli.ts';
import { ECHO_JAR, PAIR_JAR } from '../support/midlets.ts';

const readJson = (path: string) => JSON.parse(readFileSync(path, 'utf8'));

test('run prints only System.out, and writes the last frame and a report', async () => {
  const [png, json] = ['new/screen.png', 'report.json'].map((name) => test.info().outputPath(name));
  const options = ['--for', '950', '--keys', '500:FIRE,900:NUM5', '--screen', '176x208'];
  const run = await midletGl('run', ECHO_JAR, ...options, '--screenshot', png, '--report', json);

  expect(run).toEqual({
    status: 0,
    stdout: 'start 176x208\ndown -5\nup -5\ndown 53\n',
    stderr: 'on the side\n',
  });
  const { width, height, data } = PNG.sync.read(readFileSync(png));
  expect([width, height, ...data.subarray(0, 4)]).toEqual([176, 208, 0, 255, 0, 255]);
  expect(readJson(json)).toEqual({ frames: 4, exited: false, uncaught: [], missing: [] });
});

test('two runs have the same date and random numbers, and --data keeps records', async () => {
  const data = test.info().outputPath('data');
  const run = () => midletGl('run', ECHO_JAR, '--keys', '1000:NUM0,2000:SOFT1', '--data', data);
  const [first, second] = [await run(), await run()];

  expect(first.stdout).toContain(`time ${Date.UTC(2008, 0, 1, 12, 0, 1)} `);
  expect(first.stdout).toContain('record 1\n');
  expect(second.stdout).toBe(first.stdout.replace('record 1', 'record 2'));
});

test('an uncaught exception gives status 1, and an exit ends the run', async () => {
  const json = test.info().outputPath('report.json');
  const options = ['--clock', 'real', '--for', '600000', '--keys', '1000:STAR,1200:POUND'];
  const run = await midletGl('run', ECHO_JAR, ...options, '--report', json);

  expect(run.status).toBe(1);
  expect(run.stderr).toContain('java.lang.IllegalStateException');
  expect(readJson(json)).toMatchObject({
    exited: true,
    uncaught: [expect.stringContaining('keyPressed')],
  });
});

test('a run writes its files even if nobody reads its output', async () => {
  const json = test.info().outputPath('report.json');
  const child = spawn(process.execPath, [CLI, 'run', ECHO_JAR, '--report', json]);
  child.stdout.destroy();
  child.stderr.destroy();

  expect(await once(child, 'exit')).toEqual([0, null]);
  expect(readJson(json)).toMatchObject({ uncaught: [] });
});

test('a jar and a descriptor find each other, and --midlet chooses', async () => {
  const path = (name: string) => test.info().outputPath(name);
  copyFileSync(ECHO_JAR, path('My Game #1.JAR'));
  const jad =
    'MIDlet-Name: Paired\r\nMIDlet-Jar-URL: http://gone.example/a.jar\r\nGreeting: hi\r\n';
  writeFileSync(path('My Game #1.jad'), jad);

  expect((await midletGl('run', path('My Game #1.JAR'))).stdout).toBe('start 240x320\nhi\n');
  expect((await midletGl('inspect', path('My Game #1.jad'))).stdout).toContain('Paired');
  expect((await midletGl('run', PAIR_JAR, '--midlet', '2')).stdout).toBe('Pair$Second\n');
});

test('inspect describes a jar and a TypeScript app', async () => {
  expect(JSON.parse((await midletGl('inspect', ECHO_JAR, '--json')).stdout)).toMatchObject({
    name: 'echo',
    midlets: [{ name: 'echo', className: 'Echo' }],
    profile: 'nokia-s40',
    missing: [],
  });
  expect((await midletGl('inspect', 'examples/pyramid')).stdout).toMatch(/^name +Pyramid/);
});

test('what cannot run is refused with status 2 and the cause', async () => {
  const jad = test.info().outputPath('lonely.jad');
  writeFileSync(jad, 'MIDlet-Jar-URL: away.jar\n');
  const refusals = [
    [['run', 'nothing.jar'], 'nothing.jar does not exist'],
    [['run', 'package.json'], 'package.json'],
    [['run', jad], 'away.jar is not beside it'],
    [['run', 'docs'], 'no app.ts'],
    [['run', PAIR_JAR, '--midlet', '3'], 'no MIDlet 3'],
    [['run', ECHO_JAR, '--screenshot', 'docs'], 'not the name of a file'],
    [['fly'], 'no command "fly"'],
  ] as const;
  for (const [args, cause] of refusals) {
    expect(await midletGl(...args)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringContaining(cause),
    });
  }
});
