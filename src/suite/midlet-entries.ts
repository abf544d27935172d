import { findAttribute, type Attributes } from './attributes.ts';
import { normalisePath } from './paths.ts';
import type { MidletEntry } from './suite.ts';

/** The `MIDlet-<n>: name, icon, class` attributes in order. A gap in the numbers is forgiven. */
export function listMidlets(attributes: Attributes): MidletEntry[] {
  const suiteIcon = findAttribute(attributes, 'MIDlet-Icon');
  const byNumber = new Map<number, MidletEntry>();
  for (const [name, value] of attributes) {
    const number = /^MIDlet-(\d+)$/i.exec(name)?.[1];
    const entry = number === undefined ? undefined : parseEntry(value, suiteIcon);
    if (entry !== undefined) byNumber.set(Number(number), entry);
  }
  return [...byNumber].sort(([left], [right]) => left - right).map(([, entry]) => entry);
}

export function classPathOf(midlet: MidletEntry): string {
  return `${midlet.className.replaceAll('.', '/')}.class`;
}

/** Reads from the right, since a name may hold commas. */
function parseEntry(value: string, suiteIcon: string | undefined): MidletEntry | undefined {
  const fields = value.split(',');
  while (fields.at(-1)?.trim() === '') fields.pop();
  const classField = fields.pop()?.trim();
  if (classField === undefined) return undefined;

  const className = normalisePath(classField.replace(/\.class$/, '')).replaceAll('/', '.');
  const ownIcon = fields.length > 1 ? fields.pop()?.trim() : undefined;
  const icon = ownIcon || suiteIcon;
  return {
    name: fields.join(',').trim() || className.slice(className.lastIndexOf('.') + 1),
    icon: icon === undefined ? undefined : normalisePath(icon),
    className,
  };
}
