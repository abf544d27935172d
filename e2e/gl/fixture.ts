import { expect, test as base, type Page } from '@playwright/test';
import type { Rig } from './rig.ts';

/** Runs `action` in the page with a fresh rig, and gives its result. */
export type Draw = <Result, Input = undefined>(
  action: (rig: Rig, input: Input) => Result | Promise<Result>,
  input?: Input,
) => Promise<Result>;

/** All the tests of a worker share one page, as loading it takes far longer than any of them. */
export const test = base.extend<{ draw: Draw }, { rigPage: Page }>({
  rigPage: [
    async ({ browser }, use, { project }) => {
      const page = await browser.newPage({ baseURL: project.use.baseURL });
      await page.goto('/e2e/support/blank.html');
      await use(page);
      await page.close();
    },
    { scope: 'worker' },
  ],
  draw: async ({ rigPage }, use) => {
    const newRig = (path: string): Promise<Rig> =>
      import(path).then((module: { Rig: typeof Rig }) => new module.Rig());
    await use(async (action, input) => {
      const rig = await rigPage.evaluateHandle(newRig, '/e2e/gl/rig.ts');
      const result = await rig.evaluate(action as never, input);
      const errors = await rig.evaluate(({ spy }) =>
        spy.contexts.filter((gl) => !gl.isContextLost() && gl.getError() !== gl.NO_ERROR),
      );
      expect(errors, 'contexts with a GL error').toEqual([]);
      await rig.dispose();
      return result as never;
    });
  },
});

/** Compares bytes with values from 0 to 1, which are clamped. */
export function expectColor(
  actual: readonly number[] | undefined,
  expected: readonly number[],
  label = '',
  tolerance = 1,
): void {
  const bytes = expected.map((value) => Math.round(255 * Math.min(1, Math.max(0, value))));
  const isNear = bytes.every((byte, i) => Math.abs(byte - (actual?.[i] ?? NaN)) <= tolerance);
  expect.soft(isNear ? bytes : actual, label).toEqual(bytes);
}

export { expect };
