import { ENDINGS, MortalBrowser } from '../storage/kills.ts';
import { expect, median, test } from '../support/bench.ts';

const KILLS_PER_ENDING = 25;
const MAX_LOSS_MS = 100;

for (const [index, ending] of ENDINGS.entries()) {
  test(`saves survive: ${ending}`, async () => {
    const browser = new MortalBrowser(test.info().outputPath('profile'));
    const losses: number[] = [];
    try {
      for (let kill = 0; kill < KILLS_PER_ENDING; kill++) {
        losses.push(await browser.interrupt(index * KILLS_PER_ENDING + kill, ending));
      }
    } finally {
      await browser.close();
    }
    const worst = Math.max(...losses);
    const late = losses.filter((loss) => loss > MAX_LOSS_MS).length;
    console.log(
      `${ending}, ${losses.length} times: the oldest change lost was ${worst} ms old (median ${median(losses)}, ${late} over ${MAX_LOSS_MS})`,
    );
    expect(worst).toBeLessThanOrEqual(MAX_LOSS_MS);
  });
}
