import { expect } from '@playwright/test';
import { unzipSync, zipSync } from 'fflate';
import jpeg from 'jpeg-js';
import { typicalGame } from '../bench/support/game.ts';
import { test } from '../support/embedding.ts';

const ON_DEMAND = /\/(form-bindings|other-formats|small|large)-[\w-]+\.js$/;

function withTilesAsJpeg(): Uint8Array {
  const grey = jpeg.encode({ width: 128, height: 128, data: Buffer.alloc(128 * 128 * 4, 128) });
  return zipSync({ ...unzipSync(typicalGame()), 'tiles.png': grey.data });
}

const CASES = [
  ['a canvas game of 240 by 320 fetches nothing more', typicalGame, '240x320', []],
  ['a small screen fetches its fonts', typicalGame, '128x128', ['small']],
  ['a large screen fetches its fonts', typicalGame, '360x640', ['large']],
  ['a JPEG by another name fetches its decoder', withTilesAsJpeg, '240x320', ['other-formats']],
] as const;

for (const [name, makeJar, screen, expected] of CASES) {
  test(name, async ({ page, embedding }) => {
    const fetched: string[] = [];
    page.on('request', (request) =>
      fetched.push(...(ON_DEMAND.exec(request.url())?.slice(1) ?? [])),
    );
    await embedding.open(`<midlet-player screen="${screen}"></midlet-player>`);

    await page.evaluate(async (base64) => {
      const player = document.querySelector('midlet-player')!;
      const jar = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
      await new Promise<void>((resolve, reject) => {
        let frames = 0;
        player.core.onFrame = () => ++frames === 4 && resolve();
        player.on('error', ({ detail }) => reject(new Error(detail.report)));
        void player.load({ jar });
      });
    }, Buffer.from(makeJar()).toString('base64'));
    expect(fetched).toEqual(expected);
  });
}
