import { describe, expect, it } from 'vitest';
import { RECORD_CAPACITY } from '../../src/api/rms/stored-records.ts';
import {
  OUTPUT_BURST,
  OUTPUT_PER_SECOND,
  REPORT_BURST,
  REPORTS_PER_SECOND,
} from '../../src/device/console.ts';
import { MAX_ACTIVE_QUEUES, MAX_QUEUED_CALLS } from '../../src/device/event-queue.ts';
import { runMidlet } from '../../src/testing/midlet-run.ts';
import { MAX_HEAP_BYTES } from '../../src/vm/runtime/heap.ts';
import { MAX_FRAMES } from '../../src/vm/runtime/run-thread.ts';
import { MAX_THREADS } from '../../src/vm/runtime/scheduler.ts';
import { greedyJar, suiteOf } from './jars.ts';

const MEGABYTE = 2 ** 20;
const HEAP = MAX_HEAP_BYTES / MEGABYTE;
const OUT_OF_MEMORY = 'java.lang.OutOfMemoryError';
const STACK_OVERFLOW = 'java.lang.StackOverflowError';

const run = (wish, duration = 60_000) => runMidlet({ suite: suiteOf(greedyJar(wish)), duration });

describe('an app that takes all it can', () => {
  // The heap is measured after each quarter of it, so an app may get that much more.
  const megabytes = [HEAP - 3, HEAP * 1.25 + 3];
  it.each([
    ['arrays', OUT_OF_MEMORY, megabytes],
    ['linked objects', OUT_OF_MEMORY, megabytes],
    ['strings', OUT_OF_MEMORY, megabytes],
    ['arrays from the library', OUT_OF_MEMORY, megabytes],
    ['hashtables', OUT_OF_MEMORY, megabytes],
    ['images', OUT_OF_MEMORY, megabytes],
    ['textures', OUT_OF_MEMORY, megabytes],
    ['vertex arrays', OUT_OF_MEMORY, megabytes],
    ['one array', OUT_OF_MEMORY, [0, 0]],
    ['one nested array', OUT_OF_MEMORY, [0, 0]],
    ['one image', OUT_OF_MEMORY, [0, 0]],
    ['one texture', OUT_OF_MEMORY, [0, 0]],
    ['one vector', OUT_OF_MEMORY, [0, 0]],
    ['one string', OUT_OF_MEMORY, [0, 0]],
    ['threads', OUT_OF_MEMORY, [MAX_THREADS - 3, MAX_THREADS]],
    ['timers', OUT_OF_MEMORY, [MAX_ACTIVE_QUEUES - 3, MAX_ACTIVE_QUEUES]],
    ['timer tasks', OUT_OF_MEMORY, [MAX_QUEUED_CALLS, MAX_QUEUED_CALLS]],
    ['events', OUT_OF_MEMORY, [MAX_QUEUED_CALLS - 3, MAX_QUEUED_CALLS + 3]],
    ['stack', STACK_OVERFLOW, [MAX_FRAMES - 3, MAX_FRAMES * 1.1]],
    ['stack through the library', STACK_OVERFLOW, [MAX_FRAMES / 2 - 3, MAX_FRAMES * 0.55]],
    ['stack in the library', STACK_OVERFLOW, [0, 0]],
    [
      'records',
      'javax.microedition.rms.RecordStoreFullException',
      [30, RECORD_CAPACITY / MEGABYTE],
    ],
  ])('of %s catches %s, and recovers', async (wish, exception, [least, most]) => {
    const { out, uncaught } = await run(wish);
    const [, taken, caught] = /^started\n(\d+) then (.+)\nrecovered\n$/.exec(out) ?? [];

    expect({ caught, uncaught }, out).toEqual({ caught: exception, uncaught: [] });
    expect(Number(taken)).toBeGreaterThanOrEqual(least);
    expect(Number(taken)).toBeLessThanOrEqual(most);
  });

  it('is ended if it ignores that the heap is full', async () => {
    expect(await run('everything')).toMatchObject({
      uncaught: [`${OUT_OF_MEMORY}: The Java heap is full. The app was ended.`],
      exited: true,
    });
  });

  it('loses a thread that ignores that its stack is full', async () => {
    expect((await run('bottomless stack')).uncaught).toEqual([STACK_OVERFLOW]);
  });

  it('lets time pass while it makes garbage in a loop without calls', async () => {
    expect(await run('spin on arrays', 5)).toMatchObject({ out: 'started\n', uncaught: [] });
  });
});

describe('the log', () => {
  it('takes only so much output, and says so once', async () => {
    const { out, err } = await run('spin on output', 100);
    expect(out).toMatch(/^started\nflood\n/);
    expect(out.length).toBeLessThan(OUTPUT_BURST + OUTPUT_PER_SECOND / 10);
    expect(err.trim()).toBe('[The app prints too much, so some of its output is left out.]');
  });

  it('takes only so many uncaught exceptions', async () => {
    const { uncaught } = await run('spin on failures', 1000);
    expect(uncaught.length).toBeGreaterThanOrEqual(REPORT_BURST);
    expect(uncaught.length).toBeLessThanOrEqual(REPORT_BURST + REPORTS_PER_SECOND);
  });

  it('gets a Java stack trace for an uncaught exception', async () => {
    const [report] = (await run('failure')).uncaught;
    expect(report.split('\n\tat ')).toEqual([
      'java.lang.ArrayIndexOutOfBoundsException: 3 >= 0',
      'java.util.Vector.elementAt(Native Method)',
      'Greedy.fail(Greedy.java:57)',
      'Greedy.run(Greedy.java:34)',
    ]);
  });
});
