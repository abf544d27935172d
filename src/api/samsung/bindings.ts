import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { LCDLight } from './lcd-light.ts';
import { ShortMessage, SMS } from './sms.ts';
import { VibeTonz } from './vibe-tonz.ts';
import { Vibration } from './vibration.ts';

const ints = (count: number): string => Array(count).fill('int').join(', ');

const VIBE_TONZ_METHODS = [
  'void Initialize()',
  'void Terminate()',
  'int OpenDevice(int)',
  'int CloseDevice(int)',
  'void SetDevicePropertyString(int, int, String)',
  'int OpenIVTMemoryFile(byte[])',
  'void PlayIVTEffect(int, int, int)',
  `int PlayPeriodicEffect(${ints(9)})`,
  `void ModifyPlayingMagSweepEffect(${ints(9)})`,
  `void ModifyPlayingPeriodicEffect(${ints(10)})`,
  'void StopAllPlayingEffects(int)',
];

export default {
  bindings: [
    bindClass('com.samsung.util.LCDLight', LCDLight, {
      modifier: 'final',
      members: ['static boolean isSupported()', 'static void on(int)', 'static void off()'],
    }),
    bindClass('com.samsung.util.Vibration', Vibration, {
      modifier: 'final',
      members: [
        'static boolean isSupported()',
        'static void start(int, int)',
        'static void stop()',
      ],
    }),
    bindClass('com.samsung.util.SM', ShortMessage, {
      members: [
        'SM()',
        'SM(String, String, String)',
        'String getDestAddress()',
        'void setDestAddress(String)',
        'String getCallbackAddress()',
        'void setCallbackAddress(String)',
        'String getData()',
        'void setData(String)',
      ],
    }),
    bindClass('com.samsung.util.SMS', SMS, {
      members: ['static boolean isSupported()', 'static void send(SM)'],
    }),
    bindClass('com.immersion.VibeTonz', VibeTonz, {
      members: ['VibeTonz()', ...VIBE_TONZ_METHODS.map((method) => `${method} as ignore`)],
    }),
  ],
} satisfies ApiPackage;
