import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { duration: 3000 } satisfies MidletCase;
