// The CPU kernels, through the command line on the real clock, against the JVM on this machine.
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, geometricMean, reportRatio, test } from '../support/bench.ts';
import { midletGl } from '../support/cli.ts';

const JAR = fileURLToPath(new URL('../midlets/bench/kernels/kernels.jar', import.meta.url));

/** Each line is `name milliseconds checksum`. */
function parse(output: string): { name: string; time: number; checksum: string }[] {
  return [...output.matchAll(/^(\w+) (\d+) (-?\d+)$/gm)].map(([, name, time, checksum]) => {
    return { name: name!, time: Math.max(1, Number(time)), checksum: checksum! };
  });
}

function runOnJvm(...flags: string[]): ReturnType<typeof parse> {
  return parse(
    execFileSync('java', [...flags, '-cp', JAR, 'kernels.Kernels'], { encoding: 'utf8' }),
  );
}

test('the kernels against HotSpot', async () => {
  test.setTimeout(600_000);
  const ours = parse((await midletGl('run', JAR, '--clock', 'real', '--for', '300000')).stdout);
  const compiled = runOnJvm();
  const interpreted = runOnJvm('-Xint');
  expect(ours.map(({ checksum }) => checksum)).toEqual(compiled.map(({ checksum }) => checksum));
  expect(ours).toHaveLength(10);

  ours.forEach(({ name, time }, index) => {
    reportRatio(`${name}, to HotSpot's JIT`, { measured: time, baseline: compiled[index]!.time });
    const slow = interpreted[index]!.time;
    reportRatio(`${name}, times faster than -Xint`, { measured: slow, baseline: time, atLeast: 4 });
  });

  const mean = (rows: typeof ours): number => geometricMean(rows.map(({ time }) => time));
  reportRatio("geometric mean, to HotSpot's JIT", {
    measured: mean(ours),
    baseline: mean(compiled),
    atMost: 4.5,
  });
  reportRatio('geometric mean, times faster than -Xint', {
    measured: mean(interpreted),
    baseline: mean(ours),
    atLeast: 5,
  });
});
