import { coverageOf, type TypeCoverage } from './compare.ts';
import { mergeLists } from './lists.ts';
import type { Api } from './model.ts';

/** By the names of their lists, in the order of the page. */
const TITLES: Readonly<Record<string, string>> = {
  'cldc-1.1': 'CLDC 1.1 (JSR 139)',
  'midp-2.0': 'MIDP 2.0 (JSR 118)',
  'm3g-1.1': 'Mobile 3D Graphics 1.1 (JSR 184)',
  'mmapi-1.1': 'Mobile Media 1.1 (JSR 135)',
  'fileconnection-1.0': 'FileConnection 1.0 (JSR 75)',
  'wma-2.0': 'Wireless Messaging 2.0 (JSR 205)',
  'sensor-1.2': 'Mobile Sensor 1.2 (JSR 256)',
  'bluetooth-1.1': 'Bluetooth 1.1 (JSR 82)',
  'nokia-ui': 'Nokia UI',
  siemens: 'Siemens',
  motorola: 'Motorola',
  'micro3d-v3': 'Mascot Capsule Micro3D v3',
};

const INTRODUCTION = `# API coverage

What a MIDlet can link against, out of the public and protected members that each API's Javadoc
declares. A member counts when it is bound, even if it can only fail in a browser as its
specification allows. \`midlet-gl inspect\` names what one app lacks.

\`scripts/coverage.ts\` generates this page from the bindings.`;

export function coveragePage(lists: ReadonlyMap<string, Api>, bound: Api): string {
  const names = new Set([
    ...Object.keys(TITLES).filter((name) => lists.has(name)),
    ...lists.keys(),
  ]);
  const apis = [...names].map((name) => ({
    title: TITLES[name] ?? name,
    types: coverageOf(lists.get(name)!, bound),
  }));
  const listed = mergeLists(lists.values());
  const unlisted = [...bound.keys()].filter((name) => !listed.has(name));

  const table = ['| API | Classes | Members |', '| --- | --: | --: |'];
  const rows = apis.map(({ title, types }) => `| ${title} | ${countsOf(types)} |`);
  const sections = [
    INTRODUCTION,
    [...table, ...rows].join('\n'),
    ...apis.flatMap(({ title, types }) => gapsOf(title, types)),
    ...(unlisted.length > 0 ? ['## Bound beyond these APIs', byPackage(unlisted).join('\n')] : []),
  ];
  return sections.join('\n\n');
}

function countsOf(types: readonly TypeCoverage[]): string {
  const classes = types.filter((type) => type.isBound).length;
  const members = types.reduce((sum, type) => sum + type.memberCount, 0);
  const lacking = types.reduce((sum, type) => sum + type.lacking.length, 0);
  return `${classes} of ${types.length} | ${members - lacking} of ${members}`;
}

/** A section for an API that is partly there. For the others, the table says it all. */
function gapsOf(title: string, types: readonly TypeCoverage[]): string[] {
  const absent = types.filter((type) => !type.isBound).map((type) => type.name);
  const partial = types.filter((type) => type.isBound && type.lacking.length > 0);
  if (absent.length === types.length || absent.length + partial.length === 0) return [];

  const memberLines = partial.map(({ name, lacking }) =>
    listItem(name, new Set(lacking.map((member) => member.name))),
  );
  return [`## Not in ${title}`, [...byPackage(absent), ...memberLines].join('\n')];
}

function byPackage(classNames: readonly string[]): string[] {
  const packages = new Map<string, string[]>();
  for (const name of classNames.toSorted()) {
    const slash = name.lastIndexOf('/');
    const javaPackage = name.slice(0, slash);
    packages.set(javaPackage, [...(packages.get(javaPackage) ?? []), name.slice(slash + 1)]);
  }
  return [...packages].map(([javaPackage, names]) => listItem(javaPackage, names));
}

function listItem(owner: string, names: Iterable<string>): string {
  const list = [...names].map((name) => `\`${name}\``).join(', ');
  return `- \`${owner.replaceAll('/', '.')}\`: ${list}`;
}
