import type { Page } from '@playwright/test';
import { openLab } from '../storage/lab.ts';
import { median, reportRatio, test } from '../support/bench.ts';

const ROUNDS = 41;

/** Times a change to each of two targets by turns, from the call until it is in the database. */
async function compare(page: Page, kind: 'record' | 'append', sizes: number[]): Promise<number[]> {
  await openLab(page, 'Bench');
  const times = await page.evaluate(
    async ([kind, sizes, rounds]) => {
      const CHANGES_PER_ROUND = 10;
      const bytes = lab.noise(100);
      const changes = sizes.map((size) => {
        if (kind === 'record') {
          const store = lab.RecordStore.openRecordStore(`${size}`, true);
          for (let count = 0; count < size; count++) store.addRecord(bytes);
          return () => store.setRecord(1 + Math.floor(Math.random() * size), bytes);
        }
        const output = lab.writeText(`E:/${size}`, '').openOutputStream();
        output.writeBytes(lab.noise(size));
        return () => output.writeBytes(bytes);
      });
      await lab.storage.flush();

      const times = sizes.map((): number[] => []);
      for (let round = 0; round < rounds; round++) {
        for (const [index, change] of changes.entries()) {
          const start = performance.now();
          for (let count = 0; count < CHANGES_PER_ROUND; count++) {
            change();
            await lab.storage.flush();
          }
          times[index]!.push((performance.now() - start) / CHANGES_PER_ROUND);
        }
      }
      return times;
    },
    [kind, sizes, ROUNDS] as const,
  );
  return times.map(median);
}

test('changing a record', async ({ page }) => {
  const [measured = NaN, baseline = NaN] = await compare(page, 'record', [10_000, 1000]);
  reportRatio('One record among 10,000 / among 1,000', { measured, baseline, atMost: 1.5 });
});

test('appending to a file', async ({ page }) => {
  const [measured = NaN, baseline = NaN] = await compare(page, 'append', [20 << 20, 2 << 20]);
  reportRatio('Appending to 20 MB / to 2 MB', { measured, baseline, atMost: 1.5 });
});
