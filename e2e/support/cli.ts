import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { DIST_FOLDER } from '../../src/automation/runtime-files.ts';

export const CLI = join(DIST_FOLDER, 'node/cli.js');

/** Playwright forces colour, and where `NO_COLOR` is set too, Node warns on standard error. */
const env = { ...process.env, FORCE_COLOR: undefined };

export interface Outcome {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs the built command line. */
export function midletGl(...args: string[]): Promise<Outcome> {
  return new Promise((resolve) => {
    const child = execFile(process.execPath, [CLI, ...args], { env }, (_, stdout, stderr) =>
      resolve({ status: child.exitCode, stdout, stderr }),
    );
  });
}
