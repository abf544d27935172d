import { readFile, writeFile } from 'node:fs/promises';
import type { Browser, Page } from 'playwright-core';
import { readLocalApp } from '../automation/local-app.ts';
import { PagePhone } from '../automation/page-phone.ts';
import { midletIndexOf } from '../browser/phone-choice.ts';
import type { Message } from '../player/remote/protocol.ts';
import { RefusalError } from '../suite/suite.ts';
import { cutSignal, launchBrowser } from './browser.ts';
import { EXIT_UNCAUGHT, printable } from './command.ts';
import { readSaves, writeSaves } from './data-folder.ts';
import { prepareFile, prepareFolder } from './output-file.ts';
import { parseRunOptions, type RunOptions } from './run-options.ts';

function print({ stream, text }: Message): void {
  if (stream === 'out') process.stdout.write(text);
  else process.stderr.write(printable(text.replaceAll('\r\n', '\n')));
}

async function prepareOutputs({ screenshot, report, data, saveState }: RunOptions): Promise<void> {
  if (saveState !== undefined) await prepareFile(saveState);
  if (screenshot !== undefined) await prepareFile(screenshot);
  if (report !== undefined) await prepareFile(report);
  if (data !== undefined) await prepareFolder(data);
}

async function readState(file: string): Promise<Uint8Array> {
  try {
    return new Uint8Array(await readFile(file));
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new RefusalError(`The save state ${file} cannot be read (${code}).`);
  }
}

async function writeState(file: string, phone: PagePhone): Promise<void> {
  const state = await phone.call('saveState');
  if (state === undefined) process.stderr.write('The app has exited, so no state was saved.\n');
  else await writeFile(file, state);
}

async function openPage(browser: Browser, hasNetwork: boolean): Promise<Page> {
  const page = await browser.newPage();
  if (hasNetwork) return page;
  let hasExplained = false;
  await cutSignal(page.context(), () => {
    if (!hasExplained) process.stderr.write('The network is off without --allow network.\n');
    hasExplained = true;
  });
  return page;
}

export default async function run(args: string[]): Promise<number> {
  const options = parseRunOptions(args);
  const app = await readLocalApp(options.app);
  if (app.suite !== undefined) midletIndexOf(app.suite, options.phone.midlet);
  const usesStates = options.saveState !== undefined || options.loadState !== undefined;
  if (usesStates && app.suite === undefined) {
    throw new RefusalError('Only a jar has save states, and this is a TypeScript app.');
  }
  const state = options.loadState === undefined ? undefined : await readState(options.loadState);
  await prepareOutputs(options);
  const saves = options.data === undefined ? undefined : await readSaves(options.data);

  const browser = await launchBrowser(options.hasNetwork);
  try {
    const phone = await PagePhone.attach(await openPage(browser, options.hasNetwork), print);
    await phone.launch(app, { ...options.phone, saves, state });
    await phone.call('advance', options.duration, options.keys);

    if (options.data !== undefined) await writeSaves(options.data, await phone.call('exportSaves'));
    if (options.screenshot !== undefined) {
      await writeFile(options.screenshot, await phone.call('screenshot'));
    }
    if (options.saveState !== undefined) await writeState(options.saveState, phone);
    const report = await phone.call('report');
    if (options.report !== undefined) {
      await writeFile(options.report, `${JSON.stringify(report, undefined, 2)}\n`);
    }
    return report.uncaught.length > 0 ? EXIT_UNCAUGHT : 0;
  } finally {
    await browser.close();
  }
}
