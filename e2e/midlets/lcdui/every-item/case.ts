import type { KeyName } from '../../../../src/device/keys.ts';
import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

const keys: KeyName[][] = [
  ['DOWN', 'FIRE'],
  ['NUM6'],
  ['DOWN', 'DOWN', 'FIRE'],
  ['DOWN', 'FIRE', 'DOWN', 'FIRE'],
  ['DOWN', 'RIGHT'],
  ['SOFT1'],
];

export default {
  screen: { width: 360, height: 640 },
  duration: 3000,
  input: keys.flat().map((key, index) => ({ at: 200 * (index + 1), key })),
} satisfies MidletCase;
