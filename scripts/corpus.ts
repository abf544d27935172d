// Runs every jar in a folder in Chromium, with fixed keys and no network, and writes a report.
//
//   tsx scripts/corpus.ts FOLDER --out DIR [--states] [--all-midlets] [--only TEXT] [--limit SECONDS]
import { existsSync } from 'node:fs';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { Browser } from 'playwright-core';
import { type LocalApp, readLocalApp } from '../src/automation/local-app.ts';
import { RUNTIME_FOLDER } from '../src/automation/runtime-files.ts';
import { launchBrowser } from '../src/cli/browser.ts';
import { printable, wholeNumber } from '../src/cli/command.ts';
import { prepareFolder } from '../src/cli/output-file.ts';
import { type Outcome, summarise } from './corpus/outcome.ts';
import { APPS_PER_SHEET, writeReport } from './corpus/report.ts';
import { NO_REPORT } from './corpus/run.ts';
import { describeError, tryMidlet } from './corpus/trial.ts';
import { runScript } from './run-script.ts';

interface Options {
  readonly folder: string;
  readonly out: string;
  readonly only: readonly string[];
  readonly limitMs: number;
  readonly states: boolean;
  readonly allMidlets: boolean;
}

await runScript(async () => {
  const options = parseOptions();
  const files = await findJars(options);
  if (!existsSync(RUNTIME_FOLDER)) throw new Error('Build the runtime first: npm run build.');
  await prepareFolder(options.out);

  const outcomes: Outcome[] = [];
  const browser = await launchBrowser();
  try {
    for (const file of files) {
      for await (const outcome of tryJar(browser, file, options)) {
        console.log(printable(lineOf(outcome)));
        outcomes.push(outcome);
        if (outcomes.length % APPS_PER_SHEET === 0)
          await writeReport(options.out, outcomes, browser);
      }
    }
    await writeReport(options.out, outcomes, browser);
  } finally {
    await browser.close();
  }
  console.log(`${summarise(outcomes)}. See ${join(options.out, 'report.html')}.`);
});

function parseOptions(): Options {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      out: { type: 'string' },
      only: { type: 'string', multiple: true, default: [''] },
      limit: { type: 'string', default: '60' },
      states: { type: 'boolean', default: false },
      'all-midlets': { type: 'boolean', default: false },
    },
  });
  if (positionals.length !== 1 || values.out === undefined) {
    throw new Error('Name a folder of jars, and with --out a folder for the report.');
  }
  return {
    folder: positionals[0]!,
    out: values.out,
    only: values.only,
    limitMs: wholeNumber('--limit', values.limit) * 1000,
    states: values.states,
    allMidlets: values['all-midlets'],
  };
}

async function findJars({ folder, only }: Options): Promise<string[]> {
  if (!existsSync(folder)) throw new Error(`${folder} does not exist.`);
  const paths = await readdir(folder, { recursive: true });
  const jars = paths.filter((path) => /\.jar$/i.test(path));
  const chosen = jars.filter((path) => only.some((text) => path.includes(text)));
  if (chosen.length === 0) throw new Error(`${folder} holds no such jar.`);
  return chosen.sort();
}

async function* tryJar(browser: Browser, file: string, options: Options): AsyncIterable<Outcome> {
  let app: LocalApp;
  try {
    app = await readLocalApp(join(options.folder, file));
  } catch (error) {
    const nothingSeen = { ...NO_REPORT, output: '', pictures: [] };
    yield { file, midlet: 1, name: 'unknown', ...nothingSeen, ...describeError(error) };
    return;
  }

  const { midlets } = app.suite!;
  const chosen = options.allMidlets ? midlets : midlets.slice(0, 1);
  for (const [index, { name }] of chosen.entries()) {
    const setting = { browser, app, midlet: index + 1, limitMs: options.limitMs };
    yield { file, midlet: index + 1, name, ...(await tryMidlet(setting, options.states)) };
  }
}

function lineOf({ file, midlet, result, cause, uncaught, state = 'same' }: Outcome): string {
  const notes = [cause, uncaught[0], state === 'same' ? undefined : `after a save state ${state}`];
  const headlines = notes.flatMap((note) => note?.split('\n', 1) ?? []);
  return [result.padEnd(12), `${file}, ${midlet}`, ...headlines].join('  ');
}
