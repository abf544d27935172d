import { MAX_REWIND_BYTES } from '../../src/api/state/rewinder.ts';
import { reportRatio, test } from '../support/bench.ts';
import type * as States from './save-states.ts';

const DISPLAY_FRAME_MS = 1000 / 60;

test('saving and rewinding a large 2D game', async ({ page }) => {
  await page.goto('/e2e/support/blank.html');
  const { capture, encode, frame, frameWithRewind, rewindBytes } = await page.evaluate(
    async ([path, jar]) => ((await import(path)) as typeof States).measureStates(jar),
    ['/e2e/bench/save-states.ts', '/e2e/midlets/bench/world/world.jar'] as const,
  );

  const inFrames = { baseline: DISPLAY_FRAME_MS };
  reportRatio('taking a state, to a frame at 60 Hz', { ...inFrames, measured: capture });
  reportRatio('taking and packing it, to the same', {
    ...inFrames,
    measured: capture + encode,
    atMost: 3,
  });
  const added = frameWithRewind - frame;
  reportRatio('what rewind adds to a frame, to the same', {
    ...inFrames,
    measured: added,
    atMost: 0.15,
  });
  reportRatio("what rewind adds, to the game's own work in a frame", {
    measured: added,
    baseline: frame,
  });
  const megabytes = {
    measured: rewindBytes / 2 ** 20,
    baseline: MAX_REWIND_BYTES / 2 ** 20,
    unit: 'MB',
  };
  reportRatio("rewind's memory, to its limit", { ...megabytes, atMost: 1 });
});
