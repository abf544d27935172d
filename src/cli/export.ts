import { readLocalApp } from '../automation/local-app.ts';
import { RefusalError } from '../suite/suite.ts';
import { factsOf } from './app-facts.ts';
import { parseCommand } from './command.ts';
import { buildSite, type SiteApp } from './site/build-site.ts';
import { writeSite } from './site/write-site.ts';

async function readSiteApp(path: string): Promise<SiteApp> {
  try {
    const app = await readLocalApp(path);
    return { ...app, suite: (await factsOf(app)).suite };
  } catch (error) {
    if (!(error instanceof RefusalError) || error.message.includes(path)) throw error;
    throw new RefusalError(`${path}: ${error.message}`);
  }
}

export default async function exportSite(args: string[]): Promise<number> {
  const { values, positionals } = parseCommand(args, { output: { type: 'string', short: 'o' } });
  if (positionals.length === 0) throw new RefusalError('Name at least one app to export.');
  if (!values.output) throw new RefusalError('Name the folder for the site with -o DIR.');

  const apps: SiteApp[] = [];
  for (const path of positionals) apps.push(await readSiteApp(path));
  await writeSite(values.output, await buildSite(apps));
  const count = apps.length === 1 ? '1 app' : `${apps.length} apps`;
  process.stdout.write(`Exported ${count} to ${values.output}\n`);
  return 0;
}
