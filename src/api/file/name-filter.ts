import { foldCase } from '../../device/storage/files.ts';

/** Whether a name fits a filter in which `*` stands for any text. No filter can make it slow. */
export function matchesFilter(name: string, filter: string): boolean {
  const text = foldCase(name);
  const [first = '', ...pieces] = foldCase(filter).split('*');
  const last = pieces.pop();
  if (last === undefined) return text === first;
  if (!text.startsWith(first)) return false;

  let position = first.length;
  for (const piece of pieces) {
    const found = text.indexOf(piece, position);
    if (found < 0) return false;
    position = found + piece.length;
  }
  return text.endsWith(last) && text.length - last.length >= position;
}
