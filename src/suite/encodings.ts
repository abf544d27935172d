// Names and attributes should be UTF-8, but many were saved in the code page of their author's PC.
import { textOfCharCodes } from '../codecs/text-encoding.ts';

const LETTERS_PER_FLAW = 4;
const UTF8 = new TextDecoder('utf-8', { fatal: true });

/** Code pages in the order to try them, each with the look of text that was really written in it. */
const LEGACY_ENCODINGS: readonly (readonly [label: string, fits: (text: string) => boolean])[] = [
  ['shift_jis', (text) => /[ぁ-ー]{2}/.test(text)],
  ['windows-1252', (text) => isLatin(text) && !/[a-z][³¹¿¾]|[³¹£][a-z]/.test(text)],
  ['windows-1250', isLatin],
  ['windows-1251', (text) => !/[^\p{ASCII}А-яЁёЄєІіЇїЎў«»–—…№©®™]|[а-я][А-Я]/u.test(text)],
  ['euc-kr', (text) => !/[^\p{ASCII}가-힣]/u.test(text)],
  ['gbk', () => true],
];

/** One character for each byte, so that text can be cut up before its encoding is known. */
export function toByteString(bytes: Uint8Array): string {
  return textOfCharCodes(bytes);
}

/** Decodes a byte string as UTF-8 if it is that, and otherwise by the likeliest code page. */
export function decodeByteString(byteString: string): string {
  if (!/\P{ASCII}/u.test(byteString)) return byteString;
  const bytes = Uint8Array.from(byteString, (character) => character.charCodeAt(0));
  try {
    return UTF8.decode(bytes);
  } catch {
    return decodeFlawedUtf8(bytes) ?? decodeLegacy(bytes) ?? byteString;
  }
}

/** The text of a file in UTF-16, with or without a byte-order mark; nothing for any other file. */
export function decodeUtf16(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) {
    return new TextDecoder('utf-16le').decode(bytes);
  }
  if ((first === 0xfe && second === 0xff) || (first === 0 && second !== 0)) {
    return new TextDecoder('utf-16be').decode(bytes);
  }
  return undefined;
}

/** UTF-8 with a stray byte, or cut inside a character. Other encodings give far more flaws. */
function decodeFlawedUtf8(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  const flaws = text.match(/\ufffd/g)?.length ?? 0;
  const letters = text.match(/[^\p{ASCII}\ufffd]/gu)?.length ?? 0;
  return letters >= flaws * LETTERS_PER_FLAW ? text : undefined;
}

/** In the Latin alphabet, accented letters stand among plain ones. */
function isLatin(text: string): boolean {
  return !/\P{ASCII}{3}/u.test(text) || /[a-z]\P{ASCII}{1,4}[a-z]/u.test(text);
}

function decodeLegacy(bytes: Uint8Array): string | undefined {
  for (const [label, fits] of LEGACY_ENCODINGS) {
    try {
      const text = new TextDecoder(label, { fatal: true }).decode(bytes);
      if (fits(text)) return text;
    } catch {
      // The bytes are not valid in this code page.
    }
  }
  return undefined;
}
