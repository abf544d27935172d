import { accessSync, constants } from 'node:fs';
import { delimiter, join } from 'node:path';
import { RefusalError } from '../suite/suite.ts';

const SETTING = 'MIDLET_GL_CHROMIUM';
const PROGRAM_NAMES = [
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
  'chrome.exe',
];

/** WebGL on the processor gives the same pixels whatever the machine's graphics card. */
const REPEATABLE_GRAPHICS = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader'];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The Chromium named by the setting, or else the first on PATH. If none, Playwright uses its own. */
export function findChromium(environment: NodeJS.ProcessEnv = process.env): string | undefined {
  const chosen = environment[SETTING];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new RefusalError(`${SETTING} is set to ${chosen}, which is not a program.`);
  }
  const folders = (environment.PATH ?? '').split(delimiter).filter(Boolean);
  return PROGRAM_NAMES.flatMap((name) => folders.map((folder) => join(folder, name))).find(
    isProgram,
  );
}

export function chromiumLaunchOptions(): { executablePath: string | undefined; args: string[] } {
  return { executablePath: findChromium(), args: [...REPEATABLE_GRAPHICS] };
}

export const NO_CHROMIUM = `Chromium was not found. Install it, set ${SETTING} to its path, or run "npx playwright-core install chromium".`;
