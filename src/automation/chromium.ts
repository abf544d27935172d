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

/** These have no window, and start in half the time. */
export const HEADLESS_SHELLS = ['chromium-headless-shell', 'chrome-headless-shell'];

const GRAPHICS = [
  // WebGL on the processor gives the same pixels whatever the machine's graphics card.
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  // Compositing the page on that emulated GPU too would add a second to each start.
  '--disable-gpu-compositing',
];

/** No name or address resolves, so neither the app nor Chromium itself reaches a network. */
export const NETWORK_OFF = ['--host-resolver-rules=MAP * ~NOTFOUND', '--no-proxy-server'];

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

/** The Chromium named by the setting, or else one on PATH. If none, Playwright uses its own. */
export function findChromium(preferred: readonly string[] = []): string | undefined {
  const chosen = process.env[SETTING];
  if (chosen) {
    if (isProgram(chosen)) return chosen;
    throw new RefusalError(`${SETTING} is set to ${chosen}, which is not a program.`);
  }
  const folders = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const names = [...preferred, ...PROGRAM_NAMES, ...HEADLESS_SHELLS];
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(isProgram);
}

export function chromiumLaunchOptions(preferred?: readonly string[]): {
  executablePath: string | undefined;
  args: string[];
} {
  return { executablePath: findChromium(preferred), args: [...GRAPHICS] };
}

export const NO_CHROMIUM = `Chromium was not found. Install it, set ${SETTING} to its path, or run "npx playwright-core install chromium".`;
