import { add, mix, rgb, times, type Vector } from './equations.ts';
import { expect, expectColor, test } from './fixture.ts';

const [CF, AF] = [rgb(0xc08040), 0.8];
const CC = rgb(0x20e060);
const AT = 0.4;
const FORMATS = {
  ALPHA: { bytes: [102], ct: undefined, at: AT },
  LUMINANCE: { bytes: [153], ct: [0.6, 0.6, 0.6], at: undefined },
  LUMINANCE_ALPHA: { bytes: [153, 102], ct: [0.6, 0.6, 0.6], at: AT },
  RGB: { bytes: [51, 153, 255], ct: [0.2, 0.6, 1], at: undefined },
  RGBA: { bytes: [51, 153, 255, 102], ct: [0.2, 0.6, 1], at: AT },
};

/** The table in the description of Texture2D. */
const FUNCTIONS: Record<string, (ct?: Vector, at?: number) => number[]> = {
  FUNC_REPLACE: (ct = CF, at = AF) => [...ct, at],
  FUNC_MODULATE: (ct = [1, 1, 1], at = 1) => [...times(CF, ct), AF * at],
  FUNC_DECAL: (ct = CF, at = 1) => [...mix(CF, ct, at), AF],
  FUNC_BLEND: (ct = [0, 0, 0], at = 1) => [
    ...ct.map((t, i) => CF[i]! * (1 - t) + CC[i]! * t),
    AF * at,
  ],
  FUNC_ADD: (ct = [0, 0, 0], at = 1) => [...add(CF, ct), AF * at],
};

for (const [blending, equation] of Object.entries(FUNCTIONS)) {
  test(`${blending} combines each format with the fragment`, async ({ draw }) => {
    const formats = Object.entries(FORMATS).filter(
      ([format]) => blending !== 'FUNC_DECAL' || format.startsWith('RGB'),
    );
    const colors = await draw(
      (rig, { blending, formats }) => {
        const { Image2D, Texture2D } = rig.m3g;
        return formats.map(([format, { bytes }], i) => {
          const texture = new Texture2D(new Image2D(Reflect.get(Image2D, format), 1, 1, bytes));
          rig.set(texture, { blending: Reflect.get(Texture2D, blending), blendColor: 0x20e060 });
          const target = new Image2D(Image2D.RGBA, 1, 1);
          rig.g3d.bindTarget(target);
          rig.g3d.render(
            rig.mesh({ color: 0xccc08040 }, rig.look({ texture: [i % 2, texture] })),
            null,
          );
          rig.g3d.releaseTarget();
          return [...target.pixels];
        });
      },
      { blending, formats },
    );
    formats.forEach(([format, { ct, at }], i) => expectColor(colors[i], equation(ct, at), format));
  });
}

test('the second unit works on the clamped result of the first', async ({ draw }) => {
  const color = await draw((rig) => {
    const { Image2D, Texture2D } = rig.m3g;
    const texture = (bytes: number[], blending: number) =>
      rig.set(new Texture2D(new Image2D(Image2D.RGB, 1, 1, bytes)), { blending });
    const look = rig.look();
    look.setTexture(0, texture([204, 51, 0], Texture2D.FUNC_ADD));
    look.setTexture(1, texture([102, 255, 153], Texture2D.FUNC_MODULATE));
    return rig.show(rig.mesh({ color: 0x999999 }, look)).pixel();
  });
  expectColor(color, [0.4, 0.8, 0.36]);
});

test('each unit has its own coordinates', async ({ draw }) => {
  const picture = await draw((rig) => {
    const look = rig.look();
    for (const unit of [0, 1]) look.setTexture(unit, new rig.m3g.Texture2D(rig.letters('W.')));
    const mesh = rig.mesh({}, look);
    const sideways = rig.array(
      [
        [0, 0],
        [2, 0],
        [0, 0],
        [2, 0],
      ],
      1,
    );
    mesh.getVertexBuffer().setTexCoords(1, sideways, 0.5, [0.25, 0]);
    return rig.show(mesh).picture(4);
  });
  expect(picture).toEqual(['WW..', '....', '....', 'WW..']);
});

test('(0, 0) is the top left texel, and each axis repeats or clamps', async ({ draw }) => {
  const pictures = await draw((rig) => {
    const { WRAP_CLAMP, WRAP_REPEAT } = rig.m3g.Texture2D;
    const texture = new rig.m3g.Texture2D(rig.letters('RG', 'BY'));
    const mesh = rig.mesh({ uv: [0, 0, 2, 2] }, rig.look({ texture: [0, texture] }));
    return [
      [WRAP_REPEAT, WRAP_CLAMP],
      [WRAP_CLAMP, WRAP_REPEAT],
    ].map((wrapping) => {
      rig.set(texture, { wrapping });
      return rig.show(mesh).picture(4);
    });
  });
  expect(pictures).toEqual([
    ['RGRG', 'BYBY', 'BYBY', 'BYBY'],
    ['RGGG', 'BYYY', 'RGGG', 'BYYY'],
  ]);
});

test('texture coordinates are transformed, then divided by q', async ({ draw }) => {
  const pictures = await draw((rig) => {
    const texture = new rig.m3g.Texture2D(rig.letters('RG', 'BY'));
    const mesh = rig.mesh({}, rig.look({ texture: [0, texture] }));
    rig.set(texture, { translation: [0.5, 0, 0], scale: [1, 2, 1] });
    const moved = rig.show(mesh).picture(4);
    const halvedQ = new rig.m3g.Transform();
    halvedQ.set([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0.5]);
    rig.set(texture, { translation: [0, 0, 0], scale: [1, 1, 1], transform: halvedQ });
    return [moved, rig.show(mesh).picture(4)];
  });
  expect(pictures).toEqual([
    ['GGRR', 'YYBB', 'GGRR', 'YYBB'],
    ['RGRG', 'BYBY', 'RGRG', 'BYBY'],
  ]);
});

test('textures are correct in perspective', async ({ draw }) => {
  const row = await draw((rig) => {
    rig.camera.setPerspective(90, 1, 1, 100);
    // The middle of this wall is at x = 2 and z = -4, three quarters across the view.
    const positions = [
      [-2, 8, -2],
      [-2, -8, -2],
      [6, 8, -6],
      [6, -8, -6],
    ];
    const look = rig.look({ texture: [0, new rig.m3g.Texture2D(rig.letters('RG'))] });
    return rig.show(rig.mesh({ positions }, look)).picture()[8];
  });
  expect(row).toBe('RRRRRRRRRRRRGGGG');
});

test('the linear image filter weighs the nearest texels', async ({ draw }) => {
  const color = await draw((rig) => {
    const { Texture2D } = rig.m3g;
    const texture = new Texture2D(rig.letters('RG', 'B.'));
    texture.setFiltering(Texture2D.FILTER_BASE_LEVEL, Texture2D.FILTER_LINEAR);
    return rig.show(rig.mesh({}, rig.look({ texture: [0, texture] }))).pixel(5, 9);
  });
  const [s, t] = [5.5 / 8 - 0.5, 9.5 / 8 - 0.5];
  expectColor(color, [(1 - s) * (1 - t), s * (1 - t), (1 - s) * t]);
});

test('the level filter picks one mipmap or blends two', async ({ draw }) => {
  const colors = await draw((rig) => {
    const { Texture2D } = rig.m3g;
    const { FILTER_BASE_LEVEL, FILTER_LINEAR, FILTER_NEAREST } = Texture2D;
    const texture = new Texture2D(rig.letters('W.', '..'));
    // The first pixel's centre is that of the white texel, however many texels a pixel spans.
    const shown = (level: number, image: number, texelsPerPixel: number) => {
      const offset = 0.25 - texelsPerPixel / 4;
      rig.set(texture, { filtering: [level, image], translation: [offset, offset, 0] });
      texture.setScale(8 * texelsPerPixel, 8 * texelsPerPixel, 1);
      return rig.show(rig.mesh({}, rig.look({ texture: [0, texture] }))).pixel(0, 0);
    };
    return [FILTER_NEAREST, FILTER_LINEAR].map((image) => [
      shown(FILTER_BASE_LEVEL, image, 2),
      shown(FILTER_NEAREST, image, 2 ** 0.25),
      shown(FILTER_NEAREST, image, 2 ** 0.75),
      shown(FILTER_LINEAR, image, 2 ** 0.5),
    ]);
  });
  for (const [base, nearestFine, nearestCoarse, between] of colors) {
    expectColor(base, [1], 'base level');
    expectColor(nearestFine, [1], 'level 0');
    expectColor(nearestCoarse, [0.25], 'level 1');
    // GL lets the level of detail be approximate.
    expectColor(between, [0.625], 'half way', 12);
  }
});

test('a change to an image shows in the next draw, in its mipmaps too', async ({ draw }) => {
  const shown = await draw((rig) => {
    const { Image2D, Texture2D } = rig.m3g;
    const image = new Image2D(Image2D.RGB, 2, 1);
    const texture = rig.set(new Texture2D(image), { scale: [64, 64, 1] });
    texture.setFiltering(Texture2D.FILTER_NEAREST, Texture2D.FILTER_NEAREST);
    const mesh = rig.mesh({}, rig.look({ texture: [0, texture] }));
    const before = rig.show(mesh).picture(16)[0];
    image.set(0, 0, 2, 1, [0, 255, 0, 0, 255, 0]);
    return [before, rig.show(mesh).picture(16)[0]];
  });
  expect(shown).toEqual(['W', 'G']);
});
