// The page's side of the save-state benchmark.
import { openApp } from '../../src/browser/app.ts';
import { Session } from '../../src/browser/session.ts';
import { captureState, encodeState, Rewinder } from '../../src/browser/states.ts';

const ROUNDS = 7;
const ROUND_MS = 10_000;

export interface StateFigures {
  /** Milliseconds of wall time. */
  readonly capture: number;
  readonly encode: number;
  readonly frame: number;
  readonly frameWithRewind: number;
  readonly rewindBytes: number;
}

export async function measureStates(url: string): Promise<StateFigures> {
  const rewinder = new Rewinder();
  let isRewindOn = false;
  const ignore = (): void => {};
  const session: Session = await Session.open(await openApp(url), {
    clock: 'virtual',
    container: document.body,
    observer: { print: ignore, notice: ignore, uncaught: ignore, missing: ignore, exited: ignore },
    onFrame: () => isRewindOn && rewinder.noteFrame(session.device),
  });

  const timeFrame = async (withRewind: boolean): Promise<number> => {
    isRewindOn = withRewind;
    const [start, framesBefore] = [performance.now(), session.device.frames];
    await session.device.loop.runFor(ROUND_MS);
    return (performance.now() - start) / (session.device.frames - framesBefore);
  };

  const least = { capture: Infinity, encode: Infinity, frame: Infinity, frameWithRewind: Infinity };
  let rewindBytes = 0;
  for (let round = 0; round < ROUNDS; round++) {
    least.frame = Math.min(least.frame, await timeFrame(false));
    least.frameWithRewind = Math.min(least.frameWithRewind, await timeFrame(true));
    rewindBytes = Math.max(rewindBytes, rewinder.bytes());

    const start = performance.now();
    const state = captureState(session);
    const captured = performance.now();
    encodeState(state, { compress: false });
    least.capture = Math.min(least.capture, captured - start);
    least.encode = Math.min(least.encode, performance.now() - captured);
  }
  await session.dispose();
  return { ...least, rewindBytes };
}
