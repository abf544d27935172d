import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default {
  duration: 1500,
  input: [
    { at: 100, key: 'NUM7' },
    { at: 200, key: 'FIRE' },
    { at: 320, key: 'DOWN' },
    { at: 440, key: 'NUM4' },
    { at: 560, type: '2x' },
    { at: 1200, key: 'SOFT2' },
  ],
} satisfies MidletCase;
