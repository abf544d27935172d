// Plays a 2D and a 3D jar on the built demo page in a stock Firefox, which has WebGL only with a
// display. After `npm run build`:
//
//   xvfb-run -a npm run test:firefox [PICTURE.png]
import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import { PNG } from 'pngjs';
import { serveFolder } from '../support/file-server.ts';
import { withFirefox, type FirefoxTab } from './firefox-driver.ts';
import { COUNTER_JAR, PYRAMID_JAR, SITE_FOLDER } from './paths.ts';

const PATIENCE_MS = 60_000;
const ENTER = '\uE007';
const PLAYER = `document.querySelector('midlet-player')`;

async function until(what: string, isSo: () => Promise<unknown>): Promise<void> {
  const deadline = Date.now() + PATIENCE_MS;
  while (!(await isSo())) {
    assert(Date.now() < deadline, `In Firefox it never happened that ${what}.`);
    await setTimeout(200);
  }
  console.log(`In Firefox ${what}.`);
}

async function screenshot(tab: FirefoxTab): Promise<Buffer> {
  const { data } = await tab.send<{ data: string }>('browsingContext.captureScreenshot');
  return Buffer.from(data, 'base64');
}

/** `red,green,blue` of the phone's screen as the user sees it, at fractions of its size. */
async function colourAt(tab: FirefoxTab, across: number, down: number): Promise<string> {
  const box = `${PLAYER}.shadowRoot.querySelector('.screen').getBoundingClientRect()`;
  const { x, y, width, height } = JSON.parse(await tab.evaluate(`JSON.stringify(${box})`));
  const picture = PNG.sync.read(await screenshot(tab));
  const at = (Math.round(y + height * down) * picture.width + Math.round(x + width * across)) * 4;
  return picture.data.subarray(at, at + 3).join();
}

async function drop(tab: FirefoxTab, jar: string, name: string): Promise<void> {
  await tab.evaluate(`{
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(new File([Uint8Array.of(${readFileSync(jar).join()})], 'app.jar'));
    dispatchEvent(new DragEvent('drop', { dataTransfer, cancelable: true }));
  }`);
  await runs(tab, name);
}

function runs(tab: FirefoxTab, name: string): Promise<void> {
  const device = `${PLAYER}?.core.playback?.session.device`;
  return until(`${name} draws`, () =>
    tab.evaluate(`${device}?.suite.name === '${name}' && ${device}.frames > 0`),
  );
}

async function check(tab: FirefoxTab, url: string): Promise<void> {
  const showsOnePoint = async (): Promise<boolean> => (await colourAt(tab, 0.5, 0.5)) === '0,0,32';
  await tab.send('browsingContext.navigate', { url, wait: 'complete' });
  await runs(tab, 'Pyramid');

  await drop(tab, COUNTER_JAR, 'Counter');
  const actions = ['keyDown', 'keyUp'].map((type) => ({ type, value: ENTER }));
  await tab.send('input.performActions', { actions: [{ type: 'key', id: 'keys', actions }] });
  await until('the 2D jar answers a key', showsOnePoint);
  await tab.send('browsingContext.reload', { wait: 'complete' });
  await runs(tab, 'Counter');
  await until('it goes on after a reload', showsOnePoint);

  await drop(tab, PYRAMID_JAR, 'pyramid');
  // Its first scene is two white triangles on black, which meet in the middle.
  await until('the 3D jar shows its triangles', async () => {
    const colours = [await colourAt(tab, 0.53, 0.48), await colourAt(tab, 0.47, 0.48)];
    return colours.join(' ') === '255,255,255 0,0,0';
  });
}

const site = await serveFolder(SITE_FOLDER);
await withFirefox(async (tab) => {
  try {
    await check(tab, site.url);
  } finally {
    if (process.argv[2]) writeFileSync(process.argv[2], await screenshot(tab));
  }
}).finally(() => site.close());
