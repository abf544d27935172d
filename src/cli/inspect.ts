import { mentionsOf } from '../api/launch/mentions.ts';
import { findMissingApi } from '../api/launch/missing.ts';
import { readLocalApp } from '../automation/local-app.ts';
import { detectDevice } from '../device/profiles/index.ts';
import { requireScreenSize } from '../browser/phone-choice.ts';
import { factsOf } from './app-facts.ts';
import { onlyApp, parseCommand, printable } from './command.ts';

const LABEL_WIDTH = 9;

interface Inspection {
  readonly name: string;
  readonly vendor: string;
  readonly version: string;
  readonly midlets: readonly { readonly name: string; readonly className: string }[];
  readonly profile: string;
  readonly screen: string;
  readonly missing: readonly string[];
}

async function inspectApp(path: string): Promise<Inspection> {
  const { suite, screen: asked } = await factsOf(await readLocalApp(path));
  const detected = detectDevice(suite, mentionsOf(suite));
  const screen = asked === undefined ? detected.screen : requireScreenSize(asked);
  return {
    name: suite.name,
    vendor: suite.vendor,
    version: suite.version,
    midlets: suite.midlets.map(({ name, className }) => ({ name, className })),
    profile: detected.profile.name,
    screen: `${screen.width}x${screen.height}`,
    missing: await findMissingApi(suite),
  };
}

/** That of a TypeScript app has no class name. */
function describeMidlet({ name, className }: Inspection['midlets'][number], index: number): string {
  return `${index + 1}. ${name}${className && ` (${className})`}`;
}

function tabulate({ midlets, missing, ...facts }: Inspection): string {
  const rows: Record<string, readonly string[]> = {
    ...Object.fromEntries(Object.entries(facts).map(([label, value]) => [label, [value]])),
    midlets: midlets.map(describeMidlet),
    missing: missing.length > 0 ? missing : ['nothing'],
  };
  const lines = Object.entries(rows).flatMap(([label, values]) =>
    values.map((value, index) => (index === 0 ? label : '').padEnd(LABEL_WIDTH) + value),
  );
  return printable(lines.join('\n'));
}

export default async function inspect(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, { json: { type: 'boolean' } });
  const inspection = await inspectApp(onlyApp(positionals));
  const text = values.json ? JSON.stringify(inspection, undefined, 2) : tabulate(inspection);
  process.stdout.write(`${text}\n`);
  return 0;
}
