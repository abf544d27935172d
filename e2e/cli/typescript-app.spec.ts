import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from '@playwright/test';
import { midletGl } from '../support/cli.ts';
import { serveFolder } from '../support/file-server.ts';

/** Writes an app whose `startApp` has this body, beside a file `note.txt`. */
function writeApp(startApp: string, definition = `name: 'App', vendor: 'Test'`): string {
  const folder = test.info().outputPath('app');
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, 'note.txt'), 'A');
  writeFileSync(
    join(folder, 'app.ts'),
    `import { defineApp, openResource, MIDlet, println } from 'midlet-gl';
    class App extends MIDlet { async startApp() { ${startApp} } }
    const resources = { 'note.txt': new URL('./note.txt', import.meta.url) };
    export default defineApp({ ${definition}, midlet: App, resources });`,
  );
  return folder;
}

test('an app reads its resources, and its failures are traced to its own methods', async () => {
  const app = writeApp(`
    println(openResource('/note.txt').read());
    throw new Error('broken');`);

  expect(await midletGl('run', app)).toEqual({
    status: 1,
    stdout: '65\n',
    stderr: expect.stringMatching(/Error: broken\n +at \w+\.startApp/),
  });
});

test('run reaches no server, not even on this machine', async () => {
  const server = await serveFolder('.');
  const app = writeApp(`
    fetch('${server.url}LICENSE', { mode: 'no-cors' })
      .then(() => println('reached'), () => println('refused'))
      .then(() => this.notifyDestroyed());`);
  const run = await midletGl('run', app, '--clock', 'real', '--for', '60000');
  await server.close();

  expect(run.stdout).toBe('refused\n');
  expect(server.served).toEqual([]);
});

test('an app that does not build, or does not say who made it, is refused', async () => {
  expect(await midletGl('inspect', writeApp('let let;('))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('could not be built'),
  });
  expect(await midletGl('inspect', writeApp('', `name: 'App'`))).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('has no vendor'),
  });
});

test('a misspelt API is named, in plain text', async () => {
  const { status, stderr } = await midletGl('run', writeApp(`await import('midlet-gl/m3d');`));

  expect(status).toBe(2);
  expect(stderr).toContain('There is no API "midlet-gl/m3d"');
  expect(stderr).not.toMatch(/\ufffd|node_modules/);
});

test("what an app's module logs stays out of the JSON of inspect", async () => {
  const app = writeApp('', `name: (console.log('loading'), 'App'), vendor: 'Test'`);
  const { stdout, stderr } = await midletGl('inspect', app, '--json');

  expect(JSON.parse(stdout)).toMatchObject({ name: 'App' });
  expect(stderr).toBe('loading\n');
});
