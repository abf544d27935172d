import { expect, test } from '../gl/fixture.ts';
import { reportRatio } from '../support/bench.ts';

type Benchmarks = typeof import('../gl/benchmarks.ts');

const MODULE = '/e2e/gl/benchmarks.ts';

/** The mean of the three best rounds. The others had cold code or a busy machine. */
function settled(times: number[] | undefined): number {
  const [first, second, third] = times!.toSorted((a, b) => a - b);
  return (first! + second! + third!) / 3;
}

test('500 meshes against a hand-written twgl.js loop', async ({ draw }) => {
  const { times, difference } = await draw(async (rig, path) => {
    const { race, manyMeshes, manyMeshesByHand } = (await import(path)) as Benchmarks;
    return race([manyMeshes(rig), manyMeshesByHand()], {
      frames: 8,
      rounds: 50,
      includeGpu: false,
    });
  }, MODULE);
  expect(difference, 'both draw the same').toBeLessThan(0.1);
  const comparison = { measured: settled(times[0]), baseline: settled(times[1]), atMost: 1.5 };
  reportRatio('500 meshes, JavaScript time against twgl.js', comparison);
});

test('2D, 3D and 2D in one frame against the same with a read-back', async ({ draw }) => {
  const { times, difference, readBacks } = await draw(async (rig, path) => {
    const { race, layeredFrame } = (await import(path)) as Benchmarks;
    const contenders = [layeredFrame(rig, false), layeredFrame(rig, true)];
    const readBacks = contenders.map(
      (contender) => rig.spy.count(() => contender.drawFrame(0)).readPixels ?? 0,
    );
    return { readBacks, ...(await race(contenders, { frames: 4, rounds: 40, includeGpu: false })) };
  }, MODULE);
  expect(difference, 'both draw the same').toBe(0);
  const [measured, baseline] = readBacks as [number, number];
  reportRatio('Layered frame, read-backs', { measured, baseline, atMost: 0, unit: 'reads' });
  reportRatio('Layered frame, JavaScript time', {
    measured: settled(times[0]),
    baseline: settled(times[1]),
  });
});

test('eight lights for each pixel against a table', async ({ draw }) => {
  const { times, difference } = await draw(async (rig, path) => {
    const { race, eightLights } = (await import(path)) as Benchmarks;
    const contenders = [eightLights(rig, false), eightLights(rig, true)];
    return race(contenders, { frames: 5, rounds: 12, includeGpu: true });
  }, MODULE);
  const comparison = { measured: settled(times[0]), baseline: settled(times[1]), atLeast: 2 };
  reportRatio('8 lights, each pixel against the table', comparison);
  reportRatio('8 lights, mean difference', {
    measured: difference,
    baseline: 255,
    atMost: 2 / 255,
    unit: 'levels',
  });
});
