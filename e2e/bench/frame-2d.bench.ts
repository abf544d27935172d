import { reportRatio, test } from '../support/bench.ts';
import type * as Frame from './frame-2d.ts';

const SCENES = [
  { name: '2D frame, sprites with soft edges', softness: 1, atMost: 2 },
  { name: '2D frame, sprites translucent throughout', softness: 16, atMost: undefined },
];

/** Other work on the machine only ever adds time, so this takes the fastest batches but a few. */
function undisturbed(times: readonly number[]): number {
  return times.toSorted((a, b) => a - b)[Math.floor(times.length / 20)]!;
}

for (const { name, softness, atMost } of SCENES) {
  test(name, async ({ page }) => {
    await page.goto('/e2e/support/blank.html');
    const times = await page.evaluate(
      async ([path, edge]) => ((await import(path)) as typeof Frame).measureFrames(edge),
      ['/e2e/bench/frame-2d.ts', softness] as const,
    );

    const measured = undisturbed(times.drawing);
    reportRatio(name, { measured, baseline: undisturbed(times.copying), atMost });
  });
}
