// What a suite gives away about the phone that it was built for.
import { findAttribute } from '../../suite/attributes.ts';
import { baseNameOf } from '../../suite/paths.ts';
import type { Suite } from '../../suite/suite.ts';
import type { ScreenSize } from '../profile.ts';
import type { ProfileName } from './catalogue.ts';
import { MODELS } from './models.ts';
import { parseScreenSize, sizeOf, type SizeText } from './screen-size.ts';

export interface Model {
  readonly profile: ProfileName;
  readonly screen: ScreenSize;
}

type Signs = readonly (readonly [ProfileName, RegExp])[];

/** No name is longer, and the patterns below need not be quick on what is. */
const MAX_NAME_LENGTH = 200;

const MAKERS_IN_NAMES: Signs = [
  ['touch', /\btouch(screen)?$/],
  ['nokia-s60', /\b(s60|symbian)\b/],
  ['nokia-s40', /\b(nokia|s40\b)/],
  ['sony-ericsson', /\b(sony ?ericsson|semc\b)/],
  ['siemens', /\bsiemens/],
  ['motorola', /\bmotorola/],
  ['samsung', /\bsamsung/],
  ['lg', /\blg\b/],
  ['sagem', /\bsagem/],
];

const MAKERS_IN_CLASSES: Signs = [
  ['nokia-s40', /^com\/nokia\//],
  ['siemens', /^com\/siemens\//],
  ['motorola-iden', /^com\/(mot|motorola)\/iden\//],
  ['motorola', /^com\/motorola\/(?!iden\/)/],
  ['samsung', /^com\/samsung\//],
  ['sony-ericsson', /^com\/sonyericsson\//],
  ['lg', /^mmpp\//],
];
/** Unlike a property's name, such as `com.siemens.IMEI` or `com.nokia.mid.imei`. */
const CLASS_NAME = /^[a-z\d_.]+\.[A-Z][a-z]\w*$/;
const MAKERS_FILE_CLASSES = /^com\/(motorola\/io|siemens\/mp\/io\/file)\//;

const MAKERS_IN_ATTRIBUTES: Signs = [
  ['nokia-s40', /^Nokia-/i],
  ['siemens', /^Siemens-/i],
  ['motorola-iden', /^iDEN-/i],
  ['motorola', /^Mot-/i],
  ['sony-ericsson', /^(SEMC|SonyEricsson)-/i],
  ['lg', /^LGE-/i],
];

const MODELS_BY_NAME = new Map<string, Model>(
  Object.entries(MODELS).flatMap(([profile, byScreen]) =>
    Object.entries(byScreen).flatMap(([size, names]) => {
      const model = { profile: profile as ProfileName, screen: sizeOf(size as SizeText) };
      return names.split(' ').map((name) => [name, model] as const);
    }),
  ),
);

/** The names of the app's files, as lower-case words. The JAD recalls that of a renamed jar. */
export function fileNamesOf(suite: Suite): string[] {
  const names = [suite.fileName, findAttribute(suite.attributes, 'MIDlet-Jar-URL') ?? ''];
  return names.map((name) =>
    baseNameOf(name)
      .slice(0, MAX_NAME_LENGTH)
      .toLowerCase()
      .replace(/\.(jar|jad|zip)$/, '')
      .replace(/(%20|[^\p{L}\d])+/gu, ' '),
  );
}

export function modelInNames(names: readonly string[]): Model | undefined {
  // The first word is the title, and a title such as "3100" names no phone.
  for (const word of names.flatMap((name) => name.split(' ').slice(1))) {
    const bare = word.replace(/^(nokia|n(?=\d{4})|sonyericsson|se|siemens|motorola|samsung)/, '');
    const model = MODELS_BY_NAME.get(bare) ?? MODELS_BY_NAME.get(bare.replace(/[ic]$/, ''));
    if (model !== undefined) return model;
  }
  return undefined;
}

export function makerInNames(names: readonly string[]): ProfileName | undefined {
  return makersIn(names, MAKERS_IN_NAMES)[0];
}

/** The makers whose classes the app links to, unless it probes for them all, by names with dots. */
export function makersInClasses(mentions: ReadonlySet<string>): ProfileName[] {
  // Beside the standard file API, the makers' own are fallbacks of an app meant for any phone.
  const isPortable = mentions.has('javax/microedition/io/file/FileConnection');
  const names = [...mentions].filter((name) => !(isPortable && MAKERS_FILE_CLASSES.test(name)));
  const probes = names.filter((name) => CLASS_NAME.test(name)).map((n) => n.replaceAll('.', '/'));
  const probed = makersIn(probes, MAKERS_IN_CLASSES);
  const makers = makersIn(names, MAKERS_IN_CLASSES);
  if (makers.every((name) => probed.includes(name))) return [];
  return makers.includes('motorola-iden') ? makers.filter((name) => name !== 'motorola') : makers;
}

export function makersInAttributes(suite: Suite): ProfileName[] {
  return makersIn([...suite.attributes.keys()], MAKERS_IN_ATTRIBUTES);
}

export function screenInAttributes({ attributes }: Suite): ScreenSize | undefined {
  const lgSide = (side: string): string | undefined =>
    findAttribute(attributes, `LGE-MIDlet-Target-LCD-${side}`);
  const values = [
    // An app with this one draws at that size, and had the phone scale it to any other.
    findAttribute(attributes, 'Nokia-MIDlet-Original-Display-Size'),
    ...[...attributes]
      .filter(([name]) => /(screen|display)-?size$|resolution$/i.test(name))
      .map(([, value]) => value),
    `${lgSide('Width')}x${lgSide('Height')}`,
  ];
  return values.map((value) => parseScreenSize(value ?? '')).find((size) => size !== undefined);
}

export function screenInNames(names: readonly string[]): ScreenSize | undefined {
  // Russians type the Cyrillic letter that looks like an x.
  const match = /(?<!\d)(9\d|[1-8]\d\d) ?[xх] ?([5-9]\d|[1-8]\d\d)(?!\d)/.exec(names.join('/'));
  return match === null ? undefined : parseScreenSize(`${match[1]}x${match[2]}`);
}

/** Phones for Korea and Japan had their own default encodings, on which their apps rely. */
export function encodingOf(suite: Suite): string | undefined {
  const description = findAttribute(suite.attributes, 'MIDlet-Description') ?? '';
  const text = suite.name + suite.vendor + description;
  if (/\p{Script=Hangul}/u.test(text)) return 'EUC-KR';
  return /[\p{Script=Hiragana}\p{Script=Katakana}ー]{2}/u.test(text) ? 'Shift_JIS' : undefined;
}

function makersIn(texts: readonly string[], signs: Signs): ProfileName[] {
  return signs.filter(([, sign]) => texts.some((text) => sign.test(text))).map(([name]) => name);
}
