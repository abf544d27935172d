import { parseArgs, type ParseArgsConfig } from 'node:util';
import { MAX_PORT } from '../device/network/limits.ts';
import { RefusalError } from '../suite/suite.ts';

/** Takes the arguments after its name, and gives the exit status. */
export type Command = (args: string[]) => Promise<number>;

export const EXIT_UNCAUGHT = 1;
export const EXIT_REFUSED = 2;

type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<
  typeof parseArgs<{ options: T; allowPositionals: true }>
>;

export function parseCommand<T extends Options>(args: string[], options: T): Parsed<T> {
  try {
    return parseArgs({ args, options, allowPositionals: true });
  } catch (error) {
    // Node's later sentences advise on a syntax that no command needs.
    const [cause] = (error as Error).message.split(/\.\s/, 1);
    throw new RefusalError(`${cause}. See midlet-gl --help.`);
  }
}

export function onlyApp(positionals: readonly string[]): string {
  const [app, extra] = positionals;
  if (app === undefined) throw new RefusalError('Name an app: a .jar, a .jad or a TypeScript app.');
  if (extra !== undefined) {
    throw new RefusalError(`One app is expected, and "${extra}" is a second.`);
  }
  return app;
}

export function wholeNumber(what: string, text: string): number {
  if (/^\d{1,15}$/.test(text.trim())) return Number(text);
  throw new RefusalError(`${what} must be a whole number, not "${text}".`);
}

export function portNumber(text: string): number {
  const port = wholeNumber('--port', text);
  if (port <= MAX_PORT) return port;
  throw new RefusalError(`--port must be ${MAX_PORT} at most, not ${port}.`);
}

/** Keeps names from a jar from steering the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n\t]/gu, '\ufffd');
}
