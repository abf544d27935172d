import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default {
  profile: 'siemens',
  input: [
    { at: 100, key: 'UP' },
    { at: 300, key: 'FIRE' },
    { at: 500, key: 'SOFT1' },
    { at: 700, key: 'NUM2' },
  ],
} satisfies MidletCase;
