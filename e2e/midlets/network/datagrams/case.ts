import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { duration: 1000 } satisfies MidletCase;
