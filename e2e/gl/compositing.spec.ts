import { add, mix, rgb, scale, times } from './equations.ts';
import { expect, expectColor, test } from './fixture.ts';

const SOURCE = [...rgb(0xc08040), 0.6];
const DESTINATION = [...rgb(0x3366cc), 0.4];
const BLENDINGS = {
  REPLACE: SOURCE,
  ALPHA_ADD: add(scale(SOURCE, 0.6), DESTINATION),
  ALPHA: mix(DESTINATION, SOURCE, 0.6),
  MODULATE: times(SOURCE, DESTINATION),
  MODULATE_X2: scale(times(SOURCE, DESTINATION), 2),
};

for (const [mode, expected] of Object.entries(BLENDINGS)) {
  test(`${mode} blends all of an RGBA target, and leaves a Graphics opaque`, async ({ draw }) => {
    const { rgba, argb } = await draw((rig, mode) => {
      const { CompositingMode, Image2D } = rig.m3g;
      const look = rig.compositing({ blending: Reflect.get(CompositingMode, mode) });
      const mesh = rig.mesh({ color: 0x99c08040 }, look);
      const target = new Image2D(Image2D.RGBA, 1, 1);
      target.set(0, 0, 1, 1, [0x33, 0x66, 0xcc, 0x66]);
      rig.g3d.bindTarget(target);
      rig.g3d.render(mesh, null);
      rig.g3d.releaseTarget();
      return {
        rgba: [...target.pixels],
        argb: rig.show(mesh, 0x663366cc).image.surface.snapshot()[0]!,
      };
    }, mode);
    expectColor(rgba, expected);
    expectColor(scale(rgb(argb), 255), expected.slice(0, 3));
    expect(argb >>> 24).toBe(255);
  });
}

test('a fragment is drawn if its alpha is at least the threshold', async ({ draw }) => {
  const shown = await draw((rig) =>
    [
      [0, 0],
      [127, 0.5],
      [128, 0.5],
      [51, 0.2],
      [254, 1],
      [255, 1],
      [0, 0.001],
    ]
      .map(([alpha, alphaThreshold]) =>
        rig.mesh({ color: (alpha! << 24) | 0xffffff }, rig.compositing({ alphaThreshold })),
      )
      .map((mesh) => rig.show(mesh).picture(16)[0])
      .join(''),
  );
  expect(shown).toBe('W.WW.W.');
});

test('colour and alpha writes can each be switched off', async ({ draw }) => {
  const results = await draw((rig) =>
    ['colorWriteEnable', 'alphaWriteEnable'].map((setting) => {
      const target = new rig.m3g.Image2D(rig.m3g.Image2D.RGBA, 1, 1);
      rig.g3d.bindTarget(target);
      rig.g3d.render(rig.mesh({ color: 0x04010203 }, rig.compositing({ [setting]: false })), null);
      rig.g3d.releaseTarget();
      return [...target.pixels];
    }),
  );
  expect(results).toEqual([
    [255, 255, 255, 4],
    [1, 2, 3, 255],
  ]);
});

type Layer = [letter: 'R' | 'G' | 'B', z: number, compositing?: Record<string, unknown>];

const DEPTH_CASES: Record<string, [Layer[], string]> = {
  'what is nearer hides what is drawn later': [
    [
      ['R', -5],
      ['G', -6],
    ],
    'R',
  ],
  'a second pass at the same depth shows': [
    [
      ['R', -5],
      ['G', -5, { alphaThreshold: 0.5 }],
    ],
    'G',
  ],
  'without a depth write nothing is hidden': [
    [
      ['R', -5, { depthWriteEnable: false }],
      ['G', -6],
    ],
    'G',
  ],
  'without a depth test a fragment always shows': [
    [
      ['R', -5],
      ['G', -9, { depthTestEnable: false }],
    ],
    'G',
  ],
  'depth is written even when it is not tested': [
    [
      ['R', -5],
      ['G', -9, { depthTestEnable: false }],
      ['B', -7],
    ],
    'B',
  ],
  'depth is written even when colour is not': [
    [
      ['R', -5, { colorWriteEnable: false }],
      ['G', -6],
    ],
    '.',
  ],
  'a positive depth offset moves a polygon away': [
    [
      ['R', -5],
      ['G', -5, { depthOffset: [0, 4] }],
    ],
    'R',
  ],
  'a negative depth offset brings it nearer': [
    [
      ['R', -5, { depthOffset: [0, -4] }],
      ['G', -5],
    ],
    'R',
  ],
};

for (const [name, [layers, expected]] of Object.entries(DEPTH_CASES)) {
  test(name, async ({ draw }) => {
    const shown = await draw((rig, layers) => {
      const colors = { R: 0xffff0000, G: 0xff00ff00, B: 0xff0000ff };
      const meshes = layers.map(([letter, z, settings = {}]) =>
        rig.mesh({ color: colors[letter], z }, rig.compositing(settings)),
      );
      return rig.show(meshes).picture(16)[0];
    }, layers);
    expect(shown).toBe(expected);
  });
}

test('the factor of a depth offset counts in pixels of slope', async ({ draw }) => {
  const rows = await draw((rig) => {
    const positions = [
      [-8, 8, -3],
      [-8, -8, -3],
      [8, 8, -19],
      [8, -8, -19],
    ];
    return [0, 2].map((factor) => {
      const slope = rig.mesh({ positions }, rig.compositing({ depthOffset: [factor, 0] }));
      return rig.show([rig.mesh({ color: 0xff0000 }), slope]).picture()[0];
    });
  });
  expect(rows).toEqual(['WWWWWWWWRRRRRRRR', 'WWWWWWRRRRRRRRRR']);
});

test('the depth range maps depth, and may be reversed', async ({ draw }) => {
  const shown = await draw((rig) => {
    const near = rig.mesh({ z: -5, color: 0xff0000 });
    const far = rig.mesh({ z: -15, color: 0x00ff00 });
    const ranges = [
      [0, 1, 0, 1],
      [0.5, 1, 0, 0.5],
      [1, 0, 1, 0],
    ];
    return ranges.map(([a, b, c, d]) => {
      rig.frame(() => {
        rig.g3d.clear(null);
        rig.g3d.setDepthRange(a!, b!);
        rig.g3d.render(near, null);
        rig.g3d.setDepthRange(c!, d!);
        rig.g3d.render(far, null);
      });
      return rig.picture(16)[0];
    });
  });
  expect(shown).toEqual(['R', 'G', 'G']);
});

test('without a depth buffer the last one drawn shows', async ({ draw }) => {
  const shown = await draw((rig) => {
    const meshes = rig.group(rig.mesh({ z: -5 }), rig.mesh({ z: -15, color: 0x00ff00 }));
    return rig.frame(() => rig.g3d.render(meshes, null), false).picture(16);
  });
  expect(shown).toEqual(['G']);
});

test('lower layers are drawn first, and in each layer what is opaque', async ({ draw }) => {
  const color = await draw((rig) => {
    const { ALPHA_ADD, MODULATE, REPLACE } = rig.m3g.CompositingMode;
    const layer = (color: number, layer: number, blending: number) =>
      rig.mesh({ color }, rig.set(rig.compositing({ blending }), { layer }));
    const group = rig.group(
      layer(0xff808080, 1, MODULATE),
      layer(0xff004000, 0, ALPHA_ADD),
      layer(0xffc00000, 0, REPLACE),
      layer(0xff0000ff, -1, ALPHA_ADD),
    );
    return rig.show(group).pixel();
  });
  expectColor(color, times(rgb(0xc04000), rgb(0x808080)));
});

test('a mesh looks the same whichever mesh is drawn before it', async ({ draw }) => {
  const pictures = await draw((base) =>
    [{}, { tableLighting: true }].map((options) => {
      const rig = base.another(options);
      const { Fog, LookupMaterial, Sprite3D, Texture2D } = rig.m3g;
      rig.light({ color: 0xff8040, scope: 1 }, [1, 1, 2]);
      rig.light({ color: 0x4080ff, scope: 2 });
      const material = rig.material([0, 0xff80c0ff, 0, 0]);
      const texture = (...rows: string[]) => [0, new Texture2D(rig.letters(...rows))];
      const left = rig.mesh({ box: [-8, -8, 0, 8], color: 0x808080 });
      const right = rig.mesh({ box: [0, -8, 8, 8], uv: [0, 0, 2, 2] });
      const looks = [
        {},
        { material },
        { material: rig.material([0, 0xffffc080, 0x202020, 0]) },
        { material, texture: texture('RG') },
        { material, texture: texture('B', 'Y') },
        { fog: rig.set(new Fog(), { linear: [0, 30] }) },
        { material: new LookupMaterial().setDoubleSided(true) },
      ].map((settings) => rig.look(settings));
      const variants = (mesh: typeof left) => [
        ...looks.map((look) => rig.set(mesh.duplicate(), { appearance: [0, look] })),
        rig.set(mesh.duplicate(), { appearance: [0, looks[1]], scope: 2 }),
        new Sprite3D(false, rig.letters('GG'), looks[0]!),
      ];
      const pairs = variants(left).flatMap((a) => variants(right).map((b) => [a, b]));
      return pairs.filter((pair) => {
        const together = rig.show(rig.group(...pair.map((node) => node.duplicate()))).pixels();
        return together.join() !== rig.show(pair).pixels().join();
      }).length;
    }),
  );
  expect(pictures).toEqual([0, 0]);
});

test('alpha factors multiply down the graph, into vertex or diffuse alpha', async ({ draw }) => {
  const colors = await draw((rig) => {
    const look = rig.compositing({ blending: rig.m3g.CompositingMode.ALPHA });
    const shown = (shape: object) => {
      const mesh = rig.set(rig.mesh(shape, look), { alphaFactor: 0.5 });
      return rig.show(rig.set(rig.group(mesh), { alphaFactor: 0.8 })).pixel();
    };
    const unlit = [
      shown({ color: 0x80ffffff }),
      shown({ colors: new Array(4).fill([255, 255, 255, 51]) }),
    ];
    look.setMaterial(rig.material([0, 0xcc000000, 0xffffff, 0]));
    return [...unlit, shown({ color: 0 })];
  });
  [128 / 255, 0.2, 0.8].forEach((alpha, i) => expectColor(colors[i], [0.4 * alpha]));
});

test('fog mixes in its colour by distance, linearly or exponentially', async ({ draw }) => {
  const colors = await draw((rig) => {
    const { Fog } = rig.m3g;
    const fogs = [
      { linear: [5, 20] },
      { linear: [12, 20] },
      { linear: [2, 10] },
      { linear: [20, 5] },
    ];
    return [...fogs, { mode: Fog.EXPONENTIAL, density: 0.1 }].map((settings) => {
      const fog = rig.set(new Fog(), { color: 0x2040ff, ...settings });
      return rig.show(rig.mesh({ color: 0xc08040 }, rig.look({ fog }))).pixel();
    });
  });
  [9 / 15, 1, 0, 6 / 15, Math.exp(-1.1)].forEach((clarity, i) =>
    expectColor(colors[i], mix(rgb(0x2040ff), rgb(0xc08040), clarity), `fog ${i}`),
  );
});

test('a background image is cropped to fill the viewport, with a border or repeated', async ({
  draw,
}) => {
  const pictures = await draw((rig) => {
    const { Background } = rig.m3g;
    const { BORDER, REPEAT } = Background;
    const background = rig.set(new Background(), {
      image: rig.letters('RGB', 'YW.'),
      color: 0x0000ff,
    });
    const shown = (crop: number[], imageMode: number[]) =>
      rig.frame(() => rig.g3d.clear(rig.set(background, { crop, imageMode }))).picture(4);
    return [
      shown([0, 0, 2, 2], [BORDER, BORDER]),
      shown([-1, -1, 4, 4], [REPEAT, BORDER]),
      shown([-2, 2 ** 30 + 1, 4, 4], [BORDER, REPEAT]),
      shown([0, 0, 0, 2], [REPEAT, REPEAT]),
    ];
  });
  expect(pictures).toEqual([
    ['RRGG', 'RRGG', 'YYWW', 'YYWW'],
    ['BBBB', 'BRGB', '.YW.', 'BBBB'],
    ['BBYW', 'BBRG', 'BBYW', 'BBRG'],
    ['BBBB', 'BBBB', 'BBBB', 'BBBB'],
  ]);
});

test('a background clears only the buffers that it is set to', async ({ draw }) => {
  const shown = await draw((rig) =>
    ['colorClearEnable', 'depthClearEnable'].map((setting) => {
      rig.frame(() => {
        rig.g3d.render(rig.mesh({ z: -5, color: 0xff0000 }), null);
        rig.g3d.clear(rig.set(new rig.m3g.Background(), { color: 0x0000ff, [setting]: false }));
        rig.g3d.render(rig.mesh({ box: [0, -8, 8, 8] }), null);
      });
      return rig.picture(8)[0];
    }),
  );
  expect(shown).toEqual(['RW', 'BB']);
});
