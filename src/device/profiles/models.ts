import type { ProfileName } from './catalogue.ts';
import type { SizeText } from './screen-size.ts';

type ModelsByScreen = Readonly<Record<SizeText, string>>;

/**
 * The phones that builds are commonly named after. A name that two makers used, or that reads as a
 * version (`v3`), is left out.
 */
export const MODELS: Partial<Record<ProfileName, ModelsByScreen>> = {
  'nokia-s40': {
    '96x65': '3410 3510 6310 8910',
    '128x128':
      '2610 2650 3100 3200 3220 3300 5100 5140 6020 6030 6100 6220 6230 6610 7210 7250 s40v1',
    '128x160': '2630 3110 3500 5070 5200 6060 6070 6080 6085 6101 6103 6111 6170 7270 7360',
    '208x208': '6230i 8800',
    '240x320': '2700 2730 5130 5300 5310 5610 6131 6233 6270 6280 6288 6300 6303 6500 7370 s40v3',
  },
  'nokia-s60': {
    '176x208':
      '3230 3250 3650 3660 6260 6600 6630 6670 6680 6681 7610 7650 n70 n72 n91 ngage s60v1 s60v2',
    '240x320': '5320 5700 6120 e51 e52 e65 e66 n73 n76 n78 n79 n81 n82 n85 n93 n95 n96 s60v3',
    '320x240': 'e61 e62 e63 e71 e72',
    '352x416': 'e60 e70 n80 n90',
  },
  touch: {
    '360x640': '5228 5230 5530 5800 n97 s60v5',
    '240x400': 's5230 s5260 kp500',
  },
  'sony-ericsson': {
    '128x128': 'j300 k300',
    '128x160': 'k310 k320 k500 k510 t610 t630 w200 w300 z520 z530 z600',
    '176x220': 'k550 k600 k610 k700 k750 w550 w610 w660 w700 w800 w810',
    '240x320': 'c702 c902 c905 k770 k790 k800 k810 k850 s500 s700 w580 w595 w850 w880 w910 w995',
  },
  siemens: {
    '101x64': 'c55 m50 mt50',
    '101x80': 'a65 c60 m55 mc60 s55 sl45 sl55',
    '130x130': 'c65 c72 sl65',
    '132x176': 'c75 cx65 cx70 cx75 m65 m75 me75 s65 s75 sk65 sl75',
    '240x320': 'el71 sxg75',
  },
  motorola: {
    '128x128': 'c380 c385 c650 v180 v220',
    '128x160': 'l6',
    // Their status bar takes 16 of the 220 rows, even from a full-screen canvas.
    '176x204': 'e398 l7 razr v3i v360',
    '240x320': 'e1000 v3x v3xx',
  },
  'motorola-v300': { '176x204': 'v300 v500 v525 v600' },
  samsung: {
    '128x128': 'c100 x100 x600',
    '128x160': 'e250 e700 x640',
    '176x220': 'd500 e720',
    '240x320': 'd600 d900',
  },
  lg: { '176x220': 'kg800', '240x320': 'ke970' },
};
