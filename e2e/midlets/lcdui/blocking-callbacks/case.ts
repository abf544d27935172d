import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default {
  duration: 2000,
  input: [
    { at: 200, key: 'NUM1' },
    { at: 400, tap: [7, 9] },
    { at: 600, key: 'SOFT1' },
    { at: 800, key: 'DOWN' },
    { at: 1000, key: 'FIRE' },
    { at: 1200, key: 'SOFT2' },
  ],
} satisfies MidletCase;
