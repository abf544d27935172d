import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { duration: 2000 } satisfies MidletCase;
