import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default {
  profile: 'siemens',
  duration: 6500,
  input: [
    { at: 200, key: 'FIRE' },
    { at: 500, key: 'SOFT1' },
    { at: 2200, press: 'LEFT' },
    { at: 2300, press: 'DOWN' },
    { at: 4200, release: 'DOWN' },
    { at: 4500, key: 'UP' },
  ],
} satisfies MidletCase;
