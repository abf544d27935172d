import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { duration: 5000 } satisfies MidletCase;
