// Installs the package outside the checkout, and follows docs/writing-apps.md there.
import { execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { stripVTControlCharacters } from 'node:util';
import { expect, test, type Page } from '@playwright/test';
import { PNG } from 'pngjs';

const guide = readFileSync('docs/writing-apps.md', 'utf8');
const blocks = new Map(
  [...guide.matchAll(/^```\w+ title="(.+)"\n([^]*?)^```/gm)].map(([, title, text]) => [
    title,
    text,
  ]),
);

/** A newcomer's shell knows nothing of this run. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(?!config_)|npm_config_(local_prefix|loglevel)|PW|TEST_|MIDLET_GL_DIST)/.test(name),
  ),
);

function shell(script: string, cwd: string): string {
  try {
    return execSync(`set -e\n${script}`, { cwd, env, encoding: 'utf8', stdio: 'pipe' });
  } catch (error) {
    throw new Error(`${error.message}\n${error.stdout}`);
  }
}

const SOURCES = {
  'npm pack'(folder: string) {
    shell(`npm pack --pack-destination "${folder}"`, process.cwd());
    return `./${readdirSync(folder)[0]}`;
  },
  'a git URL': () => `git+${pathToFileURL(process.cwd()).href}`,
};

function pixelAt(png: Buffer, x: number, y: number): string {
  const { data, width } = PNG.sync.read(png);
  return data.toString('hex', (y * width + x) * 4, (y * width + x) * 4 + 3);
}

async function checkHotReload(page: Page, folder: string) {
  const command = ['node_modules/.bin/midlet-gl', 'dev', 'app.ts', '--port', '0'];
  const server = spawn(process.execPath, command, { cwd: folder, env });
  try {
    let output = '';
    server.stdout.on('data', (text) => (output += text));
    const address = () => /http:\S+/.exec(stripVTControlCharacters(output))?.[0];
    await expect.poll(address).toBeDefined();
    await page.goto(address()!);
    const screen = (await page.locator('.screen').elementHandle())!;
    const background = async () => pixelAt(await screen.screenshot(), 5, 5);
    await expect.poll(background).toBe('102040');

    // The handle dies if the page is loaded anew.
    writeFileSync(join(folder, 'app.ts'), blocks.get('app.ts')!.replace('0x102040', '0x008000'));
    await expect.poll(background).toBe('008000');
  } finally {
    server.kill();
    await once(server, 'exit');
  }
}

test.describe.configure({ mode: 'parallel' });

for (const [name, packageIn] of Object.entries(SOURCES)) {
  test(`the guide works with the package from ${name}`, async ({ page }) => {
    const folder = mkdtempSync(join(tmpdir(), 'midlet-gl-guide-'));
    try {
      shell(blocks.get('install')!.replace('PACKAGE', packageIn(folder)), folder);
      for (const [title, text] of blocks) {
        if (title.includes('.')) writeFileSync(join(folder, title), text);
      }

      expect(shell(blocks.get('java')!, folder)).toBe('Hello\n');
      expect(shell(blocks.get('check')!, folder)).toContain('1 passed');
      shell(blocks.get('export')!, folder);
      expect(pixelAt(readFileSync(join(folder, 'ball.png')), 120, 160)).toBe('ffc030');
      await checkHotReload(page, folder);
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
}
