// Runs a jar without a browser, so without 3D or sound: the quick way to debug the runtime.
//
//   tsx scripts/run-in-node.ts APP [--for MS] [--keys "500:FIRE,900:NUM5"] [--screenshot FILE.png]
//                                  [--profile NAME] [--screen 240x320] [--midlet N]
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { PNG } from 'pngjs';
import { mentionsOf } from '../src/api/launch/mentions.ts';
import { readLocalApp } from '../src/automation/local-app.ts';
import { midletIndexOf, requireScreenSize } from '../src/browser/phone-choice.ts';
import { onlyApp, wholeNumber } from '../src/cli/command.ts';
import { parseKeyScript } from '../src/cli/key-script.ts';
import type { ObserverPort } from '../src/device/host.ts';
import { detectDevice } from '../src/device/profiles/index.ts';
import { runMidlet } from '../src/testing/midlet-run.ts';
import { runScript } from './run-script.ts';

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      for: { type: 'string', default: '10000' },
      keys: { type: 'string', default: '' },
      screenshot: { type: 'string' },
      profile: { type: 'string' },
      screen: { type: 'string' },
      midlet: { type: 'string', default: '1' },
    },
  });
  const { suite } = await readLocalApp(onlyApp(positionals));
  if (suite === undefined) throw new Error('Only a jar runs without a browser.');
  const detected = detectDevice(suite, mentionsOf(suite), values.profile);
  const screen = values.screen === undefined ? detected.screen : requireScreenSize(values.screen);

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
    duration: wholeNumber('--for', values.for),
    input: parseKeyScript(values.keys),
    midletIndex: midletIndexOf(suite, wholeNumber('--midlet', values.midlet)),
  });
  if (values.screenshot !== undefined) writeFileSync(values.screenshot, PNG.sync.write(picture));
  console.error(`${frames} frames on ${detected.profile.name}, ${screen.width}x${screen.height}`);
});
