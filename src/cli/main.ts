#!/usr/bin/env node
import { RefusalError } from '../suite/suite.ts';
import { EXIT_REFUSED, printable, type Command } from './command.ts';
import { USAGE } from './usage.ts';

// Loaded on demand: Playwright and Vite each take longer to load than most commands to run.
const COMMANDS = new Map<string, () => Promise<{ default: Command }>>([
  ['run', () => import('./run.ts')],
  ['inspect', () => import('./inspect.ts')],
  ['export', () => import('./export.ts')],
  ['dev', () => import('./dev.ts')],
  ['relay', () => import('./relay/command.ts')],
]);

async function main([name, ...args]: string[]): Promise<number> {
  if (name === 'help' || [name, ...args].some((arg) => arg === '--help' || arg === '-h')) {
    process.stdout.write(USAGE);
    return 0;
  }
  const load = COMMANDS.get(name ?? '');
  if (load === undefined) {
    const cause = name === undefined ? 'Name a command.' : `There is no command "${name}".`;
    throw new RefusalError(`${cause}\n\n${USAGE}`);
  }
  return (await load()).default(args);
}

/** Such as a full disk. Its message names the cause and the file, and it is no bug of ours. */
function isSystemError(error: unknown): error is Error {
  return error instanceof Error && 'syscall' in error;
}

// A reader such as `head` may leave early, and the run's files must still be written.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  process.exitCode = await main(process.argv.slice(2));
} catch (error) {
  if (!(error instanceof RefusalError || isSystemError(error))) throw error;
  process.stderr.write(`midlet-gl: ${printable(error.message)}\n`);
  process.exitCode = EXIT_REFUSED;
}
