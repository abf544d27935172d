// Reads the tab-separated lists of what each specification declares.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { constantOf, FLAGS, type Api, type ApiMember, type ApiType } from './model.ts';

export const LISTS_FOLDER = fileURLToPath(new URL('../../../shared/api', import.meta.url));

/** Each list of a folder, by its file name without the ending. */
export function readLists(folder: string): Map<string, Api> {
  const files = readdirSync(folder).filter((file) => file.endsWith('.tsv'));
  return new Map(
    files
      .sort()
      .map((file) => [
        file.replace('.tsv', ''),
        parseList(readFileSync(join(folder, file), 'utf8')),
      ]),
  );
}

/** One API from several. A class that two of them list gets the members and interfaces of both. */
export function mergeLists(lists: Iterable<Api>): Api {
  const merged = new Map<string, ApiType>();
  for (const type of [...lists].flatMap((list) => [...list.values()])) {
    const earlier = merged.get(type.name);
    merged.set(type.name, {
      ...type,
      interfaces: [...new Set([...(earlier?.interfaces ?? []), ...type.interfaces])],
      members: [...(earlier?.members ?? []), ...type.members],
    });
  }
  return merged;
}

function parseList(text: string): Api {
  const types = new Map<string, ApiType & { members: ApiMember[] }>();
  for (const line of text.split('\n').slice(1)) {
    const [owner = '', kind, name = '', descriptor = '', flagList = '', detail = ''] =
      line.split('\t');
    const flags = FLAGS.filter((flag) => flagList.includes(flag));
    if (kind === 'class' || kind === 'interface') {
      types.set(owner, {
        name: owner,
        isInterface: kind === 'interface',
        flags,
        superName: name || undefined,
        interfaces: splitCommas(descriptor),
        members: [],
      });
    } else if (kind === 'field' || kind === 'method') {
      const hasValue = kind === 'field' && detail !== '';
      types.get(owner)?.members.push({
        kind,
        name,
        descriptor,
        flags,
        exceptions: kind === 'method' ? splitCommas(detail) : [],
        constant: hasValue ? constantOf(descriptor, parseValue(detail)) : undefined,
      });
    }
  }
  return types;
}

function parseValue(text: string): string | boolean {
  if (text === 'true' || text === 'false') return text === 'true';
  return text.replace(/^"(.*)"$/, '$1');
}

function splitCommas(text: string): string[] {
  return text === '' ? [] : text.split(',');
}
