import {
  type ApiPackage,
  bindClass,
  bindException,
  bindInterface,
} from '../../vm/binding/binding.ts';
import { BlankRegion, FunLight, FunLightException } from './fun-light.ts';
import { Lighting, Motor, Vibrator } from './multimedia.ts';
import { Vector3D } from './vector3d.ts';

const vector3d = bindClass('com.motorola.iden.micro3d.Vector3D', Vector3D, {
  members: [
    'static final int MAX_VALUE',
    'static final int MIN_VALUE',
    'Vector3D()',
    'Vector3D(int, int, int)',
    'int getX()',
    'int getY()',
    'int getZ()',
    'void set(int, int, int)',
    'void setX(int)',
    'void setY(int)',
    'void setZ(int)',
    'int innerProduct(Vector3D)',
    'void normalize()',
    'static Vector3D normalize(Vector3D)',
    'void outerProduct(Vector3D)',
    'static Vector3D outerProduct(Vector3D, Vector3D)',
  ],
});

const funLights = [
  bindException('com.motorola.funlight.FunLightException', FunLightException),
  bindInterface('com.motorola.funlight.Region', {
    members: [
      'int getID()',
      'int getColor()',
      'int setColor(int)',
      'int setColor(byte, byte, byte)',
      'int getControl()',
      'void releaseControl()',
    ],
  }),
  bindClass('com.motorola.funlight.BlankRegion', BlankRegion, {
    hidden: true,
    interfaces: ['Region'],
  }),
  bindClass('com.motorola.funlight.FunLight', FunLight, {
    members: [
      ...Object.keys(FunLight).map((name) => `static final int ${name}`),
      'static int getControl()',
      'static void releaseControl()',
      'static int setColor(int)',
      'static int setColor(byte, byte, byte)',
      'static Region getRegion(int)',
      'static Region[] getRegions()',
      'static int[] getRegionsIDs()',
    ],
  }),
];

const multimedia = [
  bindClass('com.motorola.multimedia.Lighting', Lighting, {
    members: ['static void backlightOn()', 'static void backlightOff()'],
  }),
  bindClass('com.motorola.multimedia.Vibrator', Vibrator, {
    members: [
      'static final int MAX_VIBRATE_TIME',
      'static final int MIN_PAUSE_TIME',
      'static void vibrateFor(int)',
      'static void vibratePeriodically(int)',
      'static void vibratePeriodically(int, int)',
      'static void vibratorOn()',
      'static void vibratorOff()',
      'static void setVibrateTone(int)',
      'void run()',
    ],
  }),
];

export default {
  bindings: [vector3d, ...funLights, ...multimedia],
  stateClasses: { 'motorola.Motor': Motor },
} satisfies ApiPackage;
