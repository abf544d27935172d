// Character encodings, by the names that Java knows them by.
import type { Encoding } from './text-encoding.ts';
import { hostEncoding, ISO_8859_1, US_ASCII, type LeadRange } from './text-legacy.ts';
import { markedUtf16, UTF_16BE, UTF_16LE, UTF_8 } from './text-unicode.ts';

export { isHighSurrogate, textOfCharCodes, type Encoding } from './text-encoding.ts';

const ALL_LEADS: readonly LeadRange[] = [[0x81, 0xfe]];
// Hong Kong's additions repeat some of the standard characters.
const BIG5_LEADS: readonly LeadRange[] = [
  [0xa1, 0xfe],
  [0x81, 0xa0],
];
// NEC's rows from 0xED repeat IBM's from 0xFA.
const SHIFT_JIS_LEADS: readonly LeadRange[] = [
  [0x81, 0x9f],
  [0xe0, 0xec],
  [0xf0, 0xfc],
  [0xed, 0xef],
];

/** Each pattern matches a name in lower case, without its punctuation. */
const FAMILIES: readonly (readonly [RegExp, (variant: string) => Encoding])[] = [
  [/^(?:(?:iso)?88591|iso885911987|(?:iso)?latin1|l1|cp819|ibm819)$/, () => ISO_8859_1],
  [/^(?:(?:us)?ascii|iso646us|646)$/, () => US_ASCII],
  [/^utf8$/, () => UTF_8],
  [/^(?:utf16|unicode|unicodebig|ucs2|iso10646ucs2)$/, () => markedUtf16(false)],
  [/^unicodelittle$/, () => markedUtf16(true)],
  [/^(?:utf16be|unicodebigunmarked)$/, () => UTF_16BE],
  [/^(?:utf16le|unicodelittleunmarked)$/, () => UTF_16LE],
  [/^(?:windows|win|cp|ms)(125[0-8]|874)$/, (page) => hostEncoding(`windows-${page}`)],
  [/^(?:iso)?8859([2-9]|13|15)$/, (part) => hostEncoding(`iso-8859-${part}`)],
  [/^koi8([ru]?)$/, (language) => hostEncoding(`koi8-${language || 'r'}`)],
  [/^(?:cp|ibm)866$/, () => hostEncoding('ibm866')],
  [/^tis620$/, () => hostEncoding('windows-874')],
  [/^(?:gbk|gb2312|euccn|(?:windows|cp|ms)936)$/, () => hostEncoding('gbk', ALL_LEADS)],
  [/^(?:big5|(?:windows|cp|ms)950)$/, () => hostEncoding('big5', BIG5_LEADS)],
  [
    /^(?:shiftjis|x?sjis|mskanji|windows31j|(?:windows|cp|ms)932)$/,
    () => hostEncoding('shift_jis', SHIFT_JIS_LEADS),
  ],
  [/^(?:euckr|ksc5601(?:1987)?|(?:windows|cp|ms)949)$/, () => hostEncoding('euc-kr', ALL_LEADS)],
];

const found = new Map<string, Encoding>();
/** A reader asks for its encoding with every character. */
let latest: { name: string; encoding: Encoding | undefined } = { name: '', encoding: undefined };

/** Case and punctuation do not matter, so `utf_8` finds UTF-8, as it does on a phone. */
export function findEncoding(name: string): Encoding | undefined {
  if (name !== latest.name) {
    latest = { name, encoding: findByPlainName(name.toLowerCase().replace(/[-_: ]/g, '')) };
  }
  return latest.encoding;
}

function findByPlainName(plainName: string): Encoding | undefined {
  if (!found.has(plainName)) {
    for (const [pattern, create] of FAMILIES) {
      const match = pattern.exec(plainName);
      if (match !== null) found.set(plainName, create(match[1] ?? ''));
    }
  }
  return found.get(plainName);
}
