import { expect, test } from './fixture.ts';

test('the viewport starts as the clip, and nothing outside the clip is touched', async ({
  draw,
}) => {
  const picture = await draw((rig) => {
    rig.g.translate(8, 0);
    rig.g.setClip(-4, 4, 8, 8);
    return rig.show(rig.mesh({ box: [-8, 0, 0, 8], color: 0xff0000 }), 0x0000ff).picture(4);
  });
  expect(picture).toEqual(['WWWW', 'WRBW', 'WBBW', 'WWWW']);
});

test('a viewport is relative to the origin at binding, and clipping does not move it', async ({
  draw,
}) => {
  const picture = await draw((rig) => {
    const look = rig.look({ texture: [0, new rig.m3g.Texture2D(rig.letters('RG', 'BY'))] });
    rig.g.setClip(0, 0, 16, 12);
    rig.g.translate(4, 8);
    rig.frame(() => {
      rig.g.translate(100, 100);
      rig.g3d.setViewport(-8, -4, 16, 8);
      rig.g3d.render(rig.mesh({}, look), null);
      rig.g3d.setViewport(1000, 0, 16, 16);
      rig.g3d.clear(null);
    });
    return rig.picture(4);
  });
  expect(picture).toEqual(['WWWW', 'RGGW', 'BYYW', 'WWWW']);
});

for (const scale of [1, 2, 3, 4]) {
  test(`2D and 3D interleave in any order at scale ${scale}, without a read-back`, async ({
    draw,
  }) => {
    const { row, calls } = await draw((base, scale) => {
      const rig = base.another({ scale });
      const fill = (color: number, from: number) => {
        rig.g.setColor(color);
        rig.g.fillRect(from, 0, 16, 16);
      };
      const render = (color: number, from: number) =>
        rig.g3d.render(rig.mesh({ box: [from - 8, -8, 8, 8], color }), null);
      const calls = rig.spy.count(() => {
        fill(0x0000ff, 0);
        rig.frame(() => render(0xff0000, 2));
        fill(0x00ff00, 4);
        rig.frame(
          () => {
            fill(0xffff00, 6);
            render(0xffffff, 8);
            fill(0x000000, 10);
            render(0xff0000, 12);
          },
          true,
          rig.m3g.Graphics3D.OVERWRITE,
        );
        fill(0x0000ff, 14);
      });
      return { row: rig.picture()[5], calls };
    }, scale);
    expect(row).toBe('BBRRGGYYWW..RRBB');
    expect(calls.readPixels).toBeUndefined();
  });
}

test('a read-back at any moment leaves the pixels as they would have been', async ({ draw }) => {
  const results = await draw((base) =>
    [1, 2].map((scale) =>
      [-1, 0, 1, 2, 3, 4].map((readAfter) => {
        const rig = base.another({ scale });
        const veil = Int32Array.from({ length: 256 }, (_, i) => (i << 24) | (i * 0x010305));
        const colors = [
          [255, 0, 0],
          [0, 255, 0],
          [0, 0, 255],
          [255, 255, 0],
        ];
        const steps = [
          () => rig.show(rig.mesh({ colors })),
          () => rig.g.drawRGB(veil, 0, 16, 0, 0, 16, 16, true),
          () => rig.g3d.bindTarget(rig.g),
          () => rig.g3d.render(rig.mesh({ box: [-3.3, -3, 2.7, 3], z: -5, colors }), null),
          () => rig.g3d.render(rig.mesh({ box: [-8, -1, 8, 1], z: -9 }), null),
          () => rig.g3d.releaseTarget(),
        ];
        steps.forEach((step, i) => {
          step();
          if (i === readAfter) rig.image.surface.readPixels();
        });
        return rig.pixels().join();
      }),
    ),
  );
  for (const pictures of results) expect(new Set(pictures).size).toBe(1);
});

test('a frame that is read half way can be finished by another renderer', async ({ draw }) => {
  const rows = await draw((base) =>
    [0, base.m3g.Graphics3D.ANTIALIAS].flatMap((hints) =>
      [1, 2].map((scale) => {
        const first = base.another({});
        const positions = [
          [-8, 8, -3],
          [-8, -8, -3],
          [4, 8, -15],
          [4, -8, -15],
        ];
        first.g3d.bindTarget(first.g, true, hints);
        first.g3d.render(first.mesh({ positions, color: 0xff0000 }), null);
        first.image.surface.readPixels();

        // As a loaded state would: the same data, on a phone that has drawn nothing.
        const second = base.another({ scale });
        Object.assign(second.image.surface, structuredClone(first.image.surface));
        second.frame(() => second.g3d.render(second.mesh({ color: 0x00ff00 }), null), true, hints);
        return second.picture(2)[2];
      }),
    ),
  );
  expect(rows).toEqual(new Array(4).fill('RRRRGGGG'));
});

test('a flush copies all or part of a picture, which later drawing leaves alone', async ({
  draw,
}) => {
  const { pictures, calls } = await draw((rig) => {
    const { screen } = rig.device;
    const copy = rig.Image.createImage(16, 16).surface;
    const whole = { x: 0, y: 0, width: 16, height: 16 };
    const calls = rig.spy.count(() => {
      rig.frame(() => {
        rig.g3d.render(rig.mesh({ color: 0xff0000 }), null);
        screen.copyFrom(rig.image.surface, whole);
        copy.copyFrom(screen, whole);
        rig.g3d.render(rig.mesh({ color: 0x00ff00 }), null);
      });
      rig.g.fillRect(12, 0, 4, 16);
      screen.copyFrom(rig.image.surface, { x: 8, y: 8, width: 8, height: 4 });
      rig.show([], 0x0000ff);
    });
    return { pictures: [rig.picture(4, screen), rig.picture(16, copy)], calls };
  });
  expect(pictures).toEqual([['RRRR', 'RRRR', 'RRG.', 'RRRR'], ['R']]);
  expect(calls.readPixels).toBeUndefined();
});

test('an Image2D keeps what it had, and can be a texture once it is released', async ({ draw }) => {
  const picture = await draw((base) => {
    const rig = base.another({ scale: 2 });
    const { Image2D, Texture2D } = rig.m3g;
    const target = new Image2D(Image2D.RGB, 2, 2);
    target.set(1, 1, 1, 1, [0, 0, 255]);
    const screen = rig.mesh({}, rig.look({ texture: [0, new Texture2D(target)] }));
    rig.show(screen);
    rig.g3d.bindTarget(target);
    rig.g3d.render(rig.mesh({ box: [-8, 0, 0, 8], color: 0xff0000 }), null);
    rig.g3d.releaseTarget();
    return rig.show(screen).picture(8);
  });
  expect(picture).toEqual(['RW', 'WB']);
});

test('many images keep their pictures, though few of them stay on the GPU', async ({ draw }) => {
  const { colors, objects } = await draw((rig) => {
    const watch = rig.spy.watch();
    const images = Array.from({ length: 100 }, (_, color) => {
      const image = rig.Image.createImage(16, 16);
      rig.g3d.bindTarget(image.getGraphics());
      rig.g3d.clear(rig.set(new rig.m3g.Background(), { color }));
      rig.g3d.releaseTarget();
      return image;
    });
    watch.stop();
    const colors = images.map(({ surface }) => surface.readPixels()[0]! & 0xffffff);
    return { colors, objects: watch.objects() };
  });
  expect(colors).toEqual(Array.from({ length: 100 }, (_, i) => i));
  expect(objects).toBeLessThan(50);
});

test('edges are smoothed only with the ANTIALIAS hint', async ({ draw }) => {
  const rows = await draw((rig) => {
    const { ANTIALIAS, DITHER, TRUE_COLOR } = rig.m3g.Graphics3D;
    const mesh = rig.mesh({ box: [-8, -8, -0.4, 8], color: 0xff0000 });
    return [0, DITHER | TRUE_COLOR, ANTIALIAS].map((hints) => {
      rig.g.fillRect(0, 0, 16, 16);
      return rig.frame(() => rig.g3d.render(mesh, null), true, hints).picture()[3];
    });
  });
  expect(rows).toEqual(['RRRRRRRR........', 'RRRRRRRR........', 'RRRRRRR?........']);
});

test('the view shows sharp 3D under whole 2D pixels, once per animation frame', async ({
  draw,
}) => {
  const shown = await draw(async (base) => {
    const rig = base.another({ scale: 4 });
    const view = new rig.ScreenView();
    const watch = rig.spy.watch();
    for (const color of [0x00ff00, 0xff0000]) {
      rig.show(rig.mesh({ box: [-8, -8, -6.25, 8], color }), 0x0000ff);
      rig.g.fillRect(0, 0, 1, 1);
      view.present(rig.image.surface);
    }
    rig.g.fillRect(0, 0, 16, 16);
    const before = watch.calls.drawArrays ?? 0;
    await new Promise(requestAnimationFrame);
    watch.stop();

    const canvas = view.element.querySelector('canvas')!;
    const copy = new OffscreenCanvas(canvas.width, canvas.height).getContext('2d')!;
    copy.drawImage(canvas, 0, 0);
    return {
      width: canvas.width,
      reds: [3, 4].map((y) =>
        [...copy.getImageData(0, y, 8, 1).data].filter((_, i) => i % 4 === 0),
      ),
      shows: watch.calls.drawArrays! - before,
      readBacks: watch.calls.readPixels ?? 0,
      screenshot: Array.from(view.picture().data.subarray(0, 12)),
    };
  });
  expect(shown).toEqual({
    width: 64,
    reds: [
      [0, 0, 0, 0, 255, 255, 255, 0],
      [255, 255, 255, 255, 255, 255, 255, 0],
    ],
    shows: 1,
    readBacks: 0,
    screenshot: [0, 0, 0, 255, 255, 0, 0, 255, 0, 0, 255, 255],
  });
});
