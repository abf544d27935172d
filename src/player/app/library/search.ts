import type { ListedApp } from '../stored/library.ts';

let collator: Intl.Collator | undefined;

/** The collator is slow to make, and a first visit has nothing to sort. */
function compareNames(left: ListedApp, right: ListedApp): number {
  collator ??= new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });
  return collator.compare(left.name, right.name);
}

/** Without case or accents, so that "pokemon" finds "Pokémon". */
function plain(text: string): string {
  return text.normalize('NFKD').replaceAll(/\p{M}/gu, '').toLowerCase();
}

/** The apps that have every word of `query` in their name, vendor or file name. */
export function searchApps(apps: readonly ListedApp[], query: string): readonly ListedApp[] {
  const words = plain(query).split(/\s+/).filter(Boolean);
  if (words.length === 0) return apps;
  return apps.filter(({ name, vendor, fileName }) => {
    const text = plain(`${name} ${vendor} ${fileName}`);
    return words.every((word) => text.includes(word));
  });
}

/** The last played first, then by name. */
export function sortApps(
  apps: readonly ListedApp[],
  playedOf: (app: ListedApp) => number,
): ListedApp[] {
  return apps.toSorted(
    (left, right) => playedOf(right) - playedOf(left) || compareNames(left, right),
  );
}

export function repeatedNames(apps: readonly ListedApp[]): Set<string> {
  const seen = new Set<string>();
  const repeated = new Set<string>();
  for (const { name } of apps) {
    if (seen.has(name)) repeated.add(name);
    seen.add(name);
  }
  return repeated;
}
