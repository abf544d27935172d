import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { screen: { width: 128, height: 128 } } satisfies MidletCase;
