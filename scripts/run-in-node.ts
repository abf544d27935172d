// Runs a jar without a browser, so without 3D or sound: the quick way to debug the runtime.
//
//   tsx scripts/run-in-node.ts APP [--for MS] [--keys "500:FIRE,900:NUM5"] [--screenshot FILE.png]
//                                  [--profile NAME] [--screen 240x320] [--midlet N]
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { PNG } from 'pngjs';
import { mentionsOf } from '../src/api/launch/mentions.ts';
import type { TimedInput } from '../src/api/launch/timed-input.ts';
import type { ObserverPort } from '../src/device/host.ts';
import { isKeyName } from '../src/device/keys.ts';
import { detectDevice } from '../src/device/profiles/index.ts';
import { parseScreenSize } from '../src/device/profiles/screen-size.ts';
import { loadSuite } from '../src/suite/load.ts';
import type { Suite } from '../src/suite/suite.ts';
import { runMidlet } from '../src/testing/midlet-run.ts';
import { runScript } from './run-script.ts';

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      for: { type: 'string', default: '10000' },
      keys: { type: 'string' },
      screenshot: { type: 'string' },
      profile: { type: 'string' },
      screen: { type: 'string' },
      midlet: { type: 'string', default: '1' },
    },
  });
  if (positionals.length !== 1) throw new Error('Name one .jar or .jad file.');
  const suite = readSuite(positionals[0]!);
  const detected = detectDevice(suite, mentionsOf(suite), values.profile);
  const screen = values.screen === undefined ? detected.screen : parseScreenSize(values.screen);
  if (screen === undefined) throw new Error('--screen takes a size such as 240x320.');

  const observer: ObserverPort = {
    print: (stream, text) => (stream === 'out' ? process.stdout : process.stderr).write(text),
    uncaught(report) {
      console.error(`uncaught: ${report}`);
      process.exitCode = 1;
    },
    missing: (name) => console.error(`missing: ${name}`),
    notice: (message) => console.error(`notice: ${message}`),
    exited: () => console.error('exited'),
  };
  const { picture, frames } = await runMidlet({
    suite,
    profile: detected.profile,
    screen,
    host: { observer },
    duration: parseCount(values.for),
    input: values.keys?.split(',').map(parseKey),
    midletIndex: parseCount(values.midlet) - 1,
  });
  if (values.screenshot !== undefined) writeFileSync(values.screenshot, PNG.sync.write(picture));
  console.error(`${frames} frames on ${detected.profile.name}, ${screen.width}x${screen.height}`);
});

/** Either file of a pair brings the other of the same name. */
function readSuite(fileName: string): Suite {
  const jadFile = `${fileName.replace(/\.ja[rd]$/, '')}.jad`;
  const jar = readFileSync(fileName.replace(/\.jad$/, '.jar'));
  return loadSuite({ jar, jad: existsSync(jadFile) ? readFileSync(jadFile) : undefined, fileName });
}

function parseKey(text: string): TimedInput {
  const [time = '', key = ''] = text.trim().split(':');
  if (!isKeyName(key)) throw new Error(`"${text}" is not a time and a key, such as 500:FIRE.`);
  return { at: parseCount(time), key };
}

function parseCount(text: string): number {
  if (!/^\d+$/.test(text)) throw new Error(`"${text}" is not a whole number.`);
  return Number(text);
}
