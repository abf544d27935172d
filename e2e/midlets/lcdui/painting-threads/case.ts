import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default {
  duration: 3000,
  input: [
    { at: 110, key: 'UP' },
    { at: 270, key: 'DOWN' },
    { at: 430, key: 'FIRE' },
  ],
  uncaught: ['Out of ink'],
} satisfies MidletCase;
