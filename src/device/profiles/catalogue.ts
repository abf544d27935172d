import type { Profile } from '../profile.ts';
import { KEY_LAYOUTS } from './key-layouts.ts';
import {
  COMMON_PROPERTIES,
  folderProperties,
  foldersIn,
  IMEI,
  NOKIA_PROPERTIES,
} from './properties.ts';
import { sizeOf, type SizeText } from './screen-size.ts';

/** How a phone differs from the commonest kind. */
interface Phone extends Partial<Pick<Profile, 'keyCodes' | 'hasPointer' | 'properties'>> {
  readonly title: string;
  /** `microedition.platform`. */
  readonly platform: string;
  readonly screens: readonly [SizeText, ...SizeText[]];
  /** If absent, Nokia's. */
  readonly makerPackages?: readonly string[];
  readonly roots?: readonly [phone: string, card: string];
  /** The folder of the user's files, if that is not the phone's root. */
  readonly home?: string;
}

const MOTOROLA = {
  screens: ['176x220', '176x204', '128x128', '128x160', '240x320', '320x240'],
  makerPackages: ['com.motorola.'],
  roots: ['c/', 'b/'],
  home: 'c/mobile/',
  properties: { IMEI, 'com.motorola.IMEI': IMEI },
} as const;

const PHONES = {
  'nokia-s40': {
    title: 'Nokia Series 40',
    platform: 'Nokia6233/05.10',
    screens: ['240x320', '96x65', '128x128', '128x160', '208x208', '320x240'],
    hasPointer: true,
    properties: NOKIA_PROPERTIES,
  },
  'nokia-s60': {
    title: 'Nokia S60',
    platform: 'NokiaN73-1/4.0839.42.0.1',
    screens: ['240x320', '176x208', '208x208', '320x240', '352x416'],
    home: 'C:/Data/',
    properties: NOKIA_PROPERTIES,
  },
  'sony-ericsson': {
    title: 'Sony Ericsson',
    platform: 'SonyEricssonK800i/R1KG001',
    screens: ['240x320', '128x128', '128x160', '176x220', '240x432'],
    makerPackages: ['com.nokia.mid.ui.', 'com.nokia.mid.sound.'],
    roots: ['c:/', 'e:/'],
    properties: { 'com.sonyericsson.imei': IMEI, 'com.sonyericsson.java.platform': 'JP-7.3' },
  },
  siemens: {
    title: 'Siemens',
    platform: 'SIEMENS-CX65/25',
    screens: ['132x176', '101x64', '101x80', '130x130', '240x320'],
    keyCodes: KEY_LAYOUTS.siemens,
    makerPackages: ['com.siemens.'],
    roots: ['0:/', '4:/'],
    properties: { 'com.siemens.IMEI': IMEI },
  },
  motorola: {
    ...MOTOROLA,
    title: 'Motorola',
    platform: 'MotorolaE398',
    keyCodes: KEY_LAYOUTS.motorola,
  },
  'motorola-v300': {
    ...MOTOROLA,
    title: 'Motorola V300',
    platform: 'MotorolaV300',
    keyCodes: KEY_LAYOUTS.motorolaV300,
  },
  'motorola-v8': {
    ...MOTOROLA,
    title: 'Motorola V8',
    platform: 'MotorolaV8',
    screens: ['240x320'],
    keyCodes: KEY_LAYOUTS.motorolaV8,
  },
  'motorola-iden': {
    ...MOTOROLA,
    title: 'Motorola iDEN',
    platform: 'Motorola-i860',
    screens: ['176x220', '130x130', '240x320'],
    keyCodes: KEY_LAYOUTS.motorolaIden,
  },
  samsung: {
    title: 'Samsung',
    platform: 'SAMSUNG-SGH-D900',
    screens: ['240x320', '128x128', '128x160', '176x220', '240x400'],
    makerPackages: ['com.samsung.', 'com.immersion.'],
    properties: { 'com.samsung.imei': IMEI },
  },
  lg: {
    title: 'LG',
    platform: 'LG-KG800',
    screens: ['240x320', '128x160', '176x220', '240x400'],
    keyCodes: KEY_LAYOUTS.lg,
    makerPackages: ['mmpp.', 'com.immersion.'],
  },
  sagem: {
    title: 'Sagem',
    platform: 'SAGEM-myX-8',
    screens: ['240x320', '128x160', '176x220'],
    keyCodes: KEY_LAYOUTS.sagem,
    makerPackages: [],
  },
  touch: {
    title: 'Touch phone',
    platform: 'Nokia5800d-1/60.0.003',
    screens: [
      '360x640',
      '180x320',
      '240x320',
      '240x400',
      '320x480',
      '480x800',
      '400x240',
      '640x360',
    ],
    hasPointer: true,
    home: 'C:/Data/',
    properties: NOKIA_PROPERTIES,
  },
} as const satisfies Record<string, Phone>;

export type ProfileName = keyof typeof PHONES;

export const PROFILES: readonly Profile[] = Object.entries(PHONES).map(([name, phone]) =>
  toProfile(name, phone),
);

export function findProfile(name: ProfileName): Profile;
export function findProfile(name: string): Profile | undefined;
export function findProfile(name: string): Profile | undefined {
  return PROFILES.find((profile) => profile.name === name.toLowerCase());
}

export const DEFAULT_PROFILE: Profile = findProfile('nokia-s40');

function toProfile(name: string, phone: Phone): Profile {
  const { roots = ['C:/', 'E:/'], home = roots[0] } = phone;
  const [usualScreen, ...otherScreens] = phone.screens;
  return {
    name,
    title: phone.title,
    screens: [sizeOf(usualScreen), ...otherScreens.map(sizeOf)],
    keyCodes: phone.keyCodes ?? KEY_LAYOUTS.common,
    hasPointer: phone.hasPointer ?? false,
    fontScale: 1,
    properties: {
      ...COMMON_PROPERTIES,
      ...folderProperties(foldersIn(roots[0], home, roots[1])),
      ...phone.properties,
      'microedition.platform': phone.platform,
    },
    makerPackages: phone.makerPackages ?? ['com.nokia.'],
    fileRoots: roots,
  };
}
