import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { duration: 400, input: [{ at: 200, key: 'FIRE' }] } satisfies MidletCase;
