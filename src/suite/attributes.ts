// Reads the `Name: value` lines of a manifest or a JAD.
import { decodeByteString, decodeUtf16, toByteString } from './encodings.ts';
import { inMegabytes, MAX_DESCRIPTOR_BYTES, MAX_DESCRIPTOR_LINES } from './limits.ts';
import { RefusalError } from './suite.ts';

export type Attributes = ReadonlyMap<string, string>;

/** The jar tool wraps at 72 bytes with the line end, and a little sooner to keep a letter whole. */
const SHORTEST_WRAPPED_LINE = 66;
const INDENTED_ATTRIBUTE = /^[ \t]+[\w.-]+:[ \t]/;
const UTF8_MARK = /^ï»¿/;
/** MIDP allows no control characters. Files have them as padding, or as the end mark of DOS. */
// oxlint-disable-next-line no-control-regex
const CONTROLS = /[\x00-\x08\x0b\x0c\x0e-\x1f]/g;

/** Lines that hold no attribute are skipped. Of two with one name, the later counts. */
export function parseAttributes(bytes: Uint8Array, label: string): Attributes {
  if (bytes.length > MAX_DESCRIPTOR_BYTES) {
    throw new RefusalError(`${label} is larger than ${inMegabytes(MAX_DESCRIPTOR_BYTES)}.`);
  }
  // Lines are joined before they are decoded, since a wrap may fall inside a character.
  const wideText = decodeUtf16(bytes);
  const text = wideText ?? toByteString(bytes).replace(UTF8_MARK, '');

  const lines = unwrapLines(text.replace(CONTROLS, ''));
  if (lines.length > MAX_DESCRIPTOR_LINES) {
    throw new RefusalError(`${label} has more than ${MAX_DESCRIPTOR_LINES} lines.`);
  }

  const attributes = new Map<string, string>();
  for (const rawLine of lines) {
    const line = wideText === undefined ? decodeByteString(rawLine) : rawLine;
    const colon = line.indexOf(':');
    const name = line.slice(0, Math.max(colon, 0)).trim();
    if (name !== '') attributes.set(name, line.slice(colon + 1).trim());
  }
  return attributes;
}

/** An attribute's value unless it is empty, with its name in any case. */
export function findAttribute(attributes: Attributes, name: string): string | undefined {
  const wanted = name.toLowerCase();
  const value =
    attributes.get(name) ?? [...attributes].find(([key]) => key.toLowerCase() === wanted)?.[1];
  return value === '' ? undefined : value;
}

function unwrapLines(text: string): string[] {
  const lines: string[] = [];
  let previous = '';
  for (const line of text.split(/[\r\n]+/)) {
    if (continues(line, previous)) lines[lines.length - 1] += line.slice(1);
    else lines.push(line);
    previous = line;
  }
  return lines;
}

/** A leading blank marks a wrapped line, unless someone has merely indented an attribute. */
function continues(line: string, previous: string): boolean {
  if (previous === '' || !/^[ \t]/.test(line)) return false;
  if (!INDENTED_ATTRIBUTE.test(line)) return true;
  return previous.length >= SHORTEST_WRAPPED_LINE && !/^\s+(MIDlet|MicroEdition)-/.test(line);
}
