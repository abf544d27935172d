import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { duration: 1500 } satisfies MidletCase;
