import type { MidletCase } from '../../../../src/testing/midlet-case.ts';

export default { screen: { width: 240, height: 320 } } satisfies MidletCase;
