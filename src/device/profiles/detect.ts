// Picks the phone for an app. In doubt it picks the larger screen, since that hides nothing.
import { findAttribute } from '../../suite/attributes.ts';
import { RefusalError, type Suite } from '../../suite/suite.ts';
import type { Profile, ScreenSize } from '../profile.ts';
import { DEFAULT_PROFILE, findProfile, PROFILES, type ProfileName } from './catalogue.ts';
import {
  encodingOf,
  fileNamesOf,
  makerInNames,
  makersInAttributes,
  makersInClasses,
  modelInNames,
  screenInAttributes,
  screenInNames,
} from './clues.ts';
import { pictureSizesOf } from './picture-sizes.ts';
import { isSameSize, sizeOf, type SizeText } from './screen-size.ts';

export interface DetectedDevice {
  readonly profile: Profile;
  readonly screen: ScreenSize;
}

/** The largest screens that these makers' classes met in the days of MIDP 1.0. */
const MIDP1_SCREENS: Partial<Record<ProfileName, SizeText>> = {
  'nokia-s40': '176x208',
  siemens: '101x80',
  samsung: '128x160',
};
/** No common phone had a larger screen in these years. An earlier date is that of an unset clock. */
const EARLY_YEARS = { first: 2002, last: 2004, screen: sizeOf('176x220') };
/** Pictures up to this area are usually textures or icons, unless the app is for an early phone. */
const TEXTURE_AREA = 130 * 130;
/** An app with no sign of a maker gets the first of these that has its screen. */
const GENERAL_PROFILES = [DEFAULT_PROFILE, findProfile('nokia-s60'), findProfile('touch')];

/**
 * `mentions` are the class names and strings in the jar's constant pools. With `chosenProfile`, only
 * the screen and the encoding are detected.
 */
export function detectDevice(
  suite: Suite,
  mentions: ReadonlySet<string>,
  chosenProfile?: string,
): DetectedDevice {
  const names = fileNamesOf(suite);
  const model = modelInNames(names);
  const linkedMaker = onlyOne(makersInClasses(mentions));
  const maker = model?.profile ?? makerInNames(names) ?? linkedMaker ?? lesserSign(suite, mentions);

  // Nokia's classes and attributes were on all its ranges, and on other makers' phones too.
  const isGeneral = maker === undefined || (maker === 'nokia-s40' && model === undefined);
  const detected = isGeneral ? undefined : findProfile(maker);
  const known = chosenProfile === undefined ? detected : requireProfile(chosenProfile);

  const screen =
    screenInAttributes(suite) ??
    screenInNames(names) ??
    model?.screen ??
    screenFromContents(suite, known, linkedMaker) ??
    usualScreen(known ?? DEFAULT_PROFILE, suite.year);
  const profile = known ?? GENERAL_PROFILES.find((each) => hasScreen(each, screen));
  return { profile: withEncoding(profile ?? DEFAULT_PROFILE, encodingOf(suite)), screen };
}

/** Refuses a name that no profile has, and lists those that there are. */
export function requireProfile(name: string): Profile {
  const profile = findProfile(name);
  if (profile !== undefined) return profile;
  const names = PROFILES.map((each) => each.name).join(', ');
  throw new RefusalError(`There is no profile "${name}". The profiles are ${names}.`);
}

function lesserSign(suite: Suite, mentions: ReadonlySet<string>): ProfileName | undefined {
  if (mentions.has('com/mascotcapsule/micro3d/v3/Graphics3D')) return 'sony-ericsson';
  const maker = onlyOne(makersInAttributes(suite));
  // Apps for any phone carry LG's attributes to hide its on-screen keypad.
  return maker === 'lg' ? undefined : maker;
}

/** A title picture or a background is often exactly as large as the screen that it was drawn for. */
function screenFromContents(
  suite: Suite,
  profile: Profile | undefined,
  linkedMaker: ProfileName | undefined,
): ScreenSize | undefined {
  const isMidp1 = findAttribute(suite.attributes, 'MicroEdition-Profile') === 'MIDP-1.0';
  const isCldc10 = findAttribute(suite.attributes, 'MicroEdition-Configuration') === 'CLDC-1.0';
  const isEarly = isMidp1 || (isCldc10 && linkedMaker !== undefined);
  const pictures = pictureSizesOf(suite);

  const phones = profile ? [profile] : linkedMaker ? GENERAL_PROFILES : PROFILES;
  const [best] = phones
    .flatMap((phone) => phone.screens)
    .filter((screen) => pictures.some((picture) => isSameSize(picture, screen)))
    .filter((screen) => isEarly || areaOf(screen) > TEXTURE_AREA)
    .filter((screen) => isEarly || profile !== undefined || !looksTooNarrow(screen, pictures))
    .sort(byLikelihood);
  const early = isMidp1 && linkedMaker !== undefined ? MIDP1_SCREENS[linkedMaker] : undefined;
  return best ?? (early === undefined ? undefined : sizeOf(early));
}

function usualScreen({ screens: [usual] }: Profile, year = Infinity): ScreenSize {
  const { first, last, screen } = EARLY_YEARS;
  return year >= first && year <= last && areaOf(usual) > areaOf(screen) ? screen : usual;
}

/** Whether a picture needs more width than `screen` has, yet would fit the commonest screen. */
function looksTooNarrow(screen: ScreenSize, pictures: readonly ScreenSize[]): boolean {
  const commonWidth = DEFAULT_PROFILE.screens[0].width;
  return pictures.some(({ width }) => width > screen.width && width <= commonWidth);
}

/** The commonest screen first, then upright before wide, then large before small. */
function byLikelihood(left: ScreenSize, right: ScreenSize): number {
  const rank = (screen: ScreenSize): number => {
    if (isSameSize(screen, DEFAULT_PROFILE.screens[0])) return 0;
    return screen.height >= screen.width ? 1 : 2;
  };
  return rank(left) - rank(right) || areaOf(right) - areaOf(left);
}

function withEncoding(profile: Profile, encoding: string | undefined): Profile {
  if (encoding === undefined) return profile;
  return { ...profile, properties: { ...profile.properties, 'microedition.encoding': encoding } };
}

function hasScreen(profile: Profile, screen: ScreenSize): boolean {
  return profile.screens.some((each) => isSameSize(each, screen));
}

function areaOf({ width, height }: ScreenSize): number {
  return width * height;
}

/** Signs of several makers mean an app for any phone. */
function onlyOne(makers: readonly ProfileName[]): ProfileName | undefined {
  return makers.length === 1 ? makers[0] : undefined;
}
