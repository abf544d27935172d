import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default {
  duration: 2000,
  input: [{ at: 1500, key: 'FIRE' }],
} satisfies MidletCase;
