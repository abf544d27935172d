// Writes docs/api-coverage.md: the bindings, held against the lists of each API's members.
//
//   tsx scripts/coverage.ts [--check] [--lists FOLDER]
//   tsx scripts/coverage.ts --lacking [FILTER...]
//
// --check writes nothing, and fails if the page is stale. --lacking prints what is not bound, and
// what is bound otherwise than specified, for the lists and classes whose names have a FILTER.
import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { format, resolveConfig } from 'prettier';
import { describeApi, loadDeclaredClasses } from './api/bound.ts';
import { coverageOf, disagreementsOf, extrasOf, labelOf } from './api/compare.ts';
import { coveragePage } from './api/coverage-page.ts';
import { LISTS_FOLDER, mergeLists, readLists } from './api/lists.ts';
import type { Api } from './api/model.ts';
import { updateFiles } from './generated-files.ts';
import { runScript } from './run-script.ts';

const PAGE = fileURLToPath(new URL('../docs/api-coverage.md', import.meta.url));

await runScript(async () => {
  const { values, positionals } = parseArgs({
    allowPositionals: true,
    options: {
      check: { type: 'boolean' },
      lacking: { type: 'boolean' },
      lists: { type: 'string', default: LISTS_FOLDER },
    },
  });
  if (!existsSync(values.lists)) throw new Error(`There are no API lists in ${values.lists}.`);
  const lists = readLists(values.lists);
  const bound = describeApi(await loadDeclaredClasses());
  if (values.lacking) return printLacking(lists, bound, positionals);

  const options = { ...(await resolveConfig(PAGE)), filepath: PAGE };
  const page = await format(coveragePage(lists, bound), options);
  updateFiles(new Map([[PAGE, Buffer.from(page)]]), values.check);
});

function printLacking(lists: ReadonlyMap<string, Api>, bound: Api, filters: string[]): void {
  const specified = mergeLists(lists.values());
  for (const [listName, list] of lists) {
    for (const { name, lacking } of coverageOf(list, bound)) {
      const isWanted = filters.some((filter) => `${listName} ${name}`.includes(filter));
      if (filters.length > 0 && !isWanted) continue;
      const type = bound.get(name);
      if (type === undefined) {
        console.log(`lacking ${name}`);
        continue;
      }
      for (const member of lacking) console.log(`lacking ${name} ${labelOf(member)}`);
      for (const fault of disagreementsOf(type, bound, specified)) console.log(`wrong ${fault}`);
      for (const extra of extrasOf(type, specified)) console.log(`extra ${extra}`);
    }
  }
}
