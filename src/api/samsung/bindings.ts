import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { LCDLight } from './lcd-light.ts';
import { Vibration } from './vibration.ts';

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
  ],
} satisfies ApiPackage;
