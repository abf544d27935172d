import { HUGE_SHAPES } from '../jvm/assembled/huge-methods.ts';
import { reportRatio, test } from '../support/bench.ts';
import type * as Compile from './compile.ts';

/** Large for a game: this many branches or cases, or a tenth as many nested tries or loops. */
const USUAL_SIZE = 500;
/** Ten times the work, and room for the caches that it outgrows. Quadratic growth would give 100. */
const LINEAR_AT_MOST = 20;

test('compile time grows linearly', async ({ page }) => {
  await page.goto('/e2e/support/blank.html');
  const measure = (shape: string, size: number): Promise<number> =>
    page.evaluate(
      async ([path, ...args]) => ((await import(path)) as typeof Compile).measureCompile(...args),
      ['/e2e/bench/compile.ts', shape, size] as const,
    );

  for (const shape of Object.keys(HUGE_SHAPES)) {
    const measured = await measure(shape, USUAL_SIZE * 10);
    const baseline = await measure(shape, USUAL_SIZE);
    reportRatio(`compiling ${shape}, at ten times the size`, {
      measured,
      baseline,
      atMost: LINEAR_AT_MOST,
    });
  }
});
