import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { screen: { width: 176, height: 208 } } satisfies MidletCase;
