/** Reads the tasks of a page's main thread from Chromium's own trace. */
import type { Page } from '@playwright/test';

const MARK = 'main thread';

interface TraceEvent {
  readonly name: string;
  readonly pid: number;
  readonly tid: number;
  /** Wall time and processor time, in microseconds. */
  readonly dur?: number;
  readonly tdur?: number;
}

export interface LongestTask {
  readonly wallMs: number;
  /** Leaves out waiting, whether for the GPU or for other programs. */
  readonly processorMs: number;
}

export async function longestTaskDuring(
  page: Page,
  work: () => Promise<void>,
): Promise<LongestTask> {
  const browser = page.context().browser()!;
  const categories = ['-*', 'disabled-by-default-devtools.timeline', 'blink.user_timing'];
  await browser.startTracing(page, { categories });
  await work();
  await page.evaluate((name) => void performance.mark(name), MARK);
  const trace = JSON.parse(String(await browser.stopTracing())) as { traceEvents: TraceEvent[] };

  const main = trace.traceEvents.find(({ name }) => name === MARK)!;
  const tasks = trace.traceEvents.filter(
    ({ name, pid, tid }) => name === 'RunTask' && pid === main.pid && tid === main.tid,
  );
  const longest = (key: 'dur' | 'tdur'): number =>
    tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { wallMs: longest('dur'), processorMs: longest('tdur') };
}
