import { expect, expectColor, test } from './fixture.ts';

test('flat shading takes the colour of the third vertex of each triangle', async ({ draw }) => {
  const picture = await draw((rig) => {
    const { PolygonMode } = rig.m3g;
    const polygonMode = rig.set(new PolygonMode(), { shading: PolygonMode.SHADE_FLAT });
    const colors = [
      [255, 0, 0],
      [0, 255, 0],
      [0, 0, 255],
      [255, 255, 0],
    ];
    return rig.show(rig.mesh({ colors }, rig.look({ polygonMode }))).picture(4);
  });
  expect(picture).toEqual(['BBBB', 'BBBY', 'BBYY', 'BYYY']);
});

test('winding picks the front face and culling removes a face', async ({ draw }) => {
  const shown = await draw((rig) => {
    const { PolygonMode: Mode } = rig.m3g;
    return [Mode.WINDING_CCW, Mode.WINDING_CW].map((winding) =>
      [Mode.CULL_BACK, Mode.CULL_FRONT, Mode.CULL_NONE]
        .map((culling) => rig.look({ polygonMode: rig.set(new Mode(), { winding, culling }) }))
        .map((look) => rig.show(rig.mesh({}, look)).picture(16)[0])
        .join(''),
    );
  });
  expect(shown).toEqual(['W.W', '.WW']);
});

test('positions are scaled, biased, transformed and seen in perspective', async ({ draw }) => {
  const picture = await draw((rig) => {
    const { Transform, TriangleStripArray, VertexBuffer } = rig.m3g;
    const vertices = new VertexBuffer();
    const corners = [
      [0, 1, 0],
      [0, 0, 0],
      [2, 1, 0],
      [2, 0, 0],
    ];
    vertices.setPositions(rig.array(corners, 1), 5, [-2, 0, -1]);
    const place = new Transform();
    place.postTranslate(-3, 0, -5);
    const eye = new Transform();
    eye.postTranslate(0, 0, 4);
    rig.camera.setPerspective(90, 1, 1, 100);
    rig.g3d.setCamera(rig.camera, eye);
    // From (-5, 0) to (5, 5), 10 away, where the view spans -10 to 10.
    rig.frame(() => {
      rig.g3d.clear(null);
      rig.g3d.render(vertices, new TriangleStripArray(0, [4]), rig.look(), place);
    });
    return rig.picture(4);
  });
  expect(picture).toEqual(['....', '.WW.', '....', '....']);
});

test('what lies outside the near and far planes is clipped', async ({ draw }) => {
  const row = await draw((rig) => {
    const positions = [
      [-8, 8, 9],
      [-8, -8, 9],
      [8, 8, -31],
      [8, -8, -31],
    ];
    return rig.show(rig.mesh({ positions })).picture()[0];
  });
  expect(row).toBe('....WWWWWWWW....');
});

test('a change to a vertex array shows in the next draw', async ({ draw }) => {
  const rows = await draw((rig) => {
    const mesh = rig.mesh({ box: [-8, -8, 0, 8] });
    const before = rig.show(mesh).picture(4)[0];
    const positions = mesh.getVertexBuffer().getPositions(null)!;
    positions.set(2, 2, Int16Array.of(256, 512, -704, 256, -512, -704));
    return [before, rig.show(mesh).picture(4)[0]];
  });
  expect(rows).toEqual(['WW..', 'WWW.']);
});

test('a morphing mesh blends its targets by weight', async ({ draw }) => {
  const { row, color } = await draw((rig) => {
    const { MorphingMesh, TriangleStripArray } = rig.m3g;
    const base = rig.vertices({ box: [-8, -8, 0, 8], color: 0xff0000 });
    const target = rig.vertices({ box: [0, -8, 8, 8], color: 0xff0000 });
    const mesh = new MorphingMesh(base, [target], new TriangleStripArray(0, [4]), rig.look());
    rig.show(mesh);
    mesh.setWeights([0.25]);
    const row = rig.show(mesh).picture()[0];
    target.setDefaultColor(0x0000ff);
    return { row, color: rig.show(mesh).pixel(4, 4) };
  });
  expect(row).toBe('..RRRRRRRR......');
  expectColor(color, [0.75, 0, 0.25]);
});

test('a skinned mesh follows its bones by weight, and draws its skeleton', async ({ draw }) => {
  const picture = await draw((rig) => {
    const { SkinnedMesh, TriangleStripArray } = rig.m3g;
    const still = rig.group();
    const moving = rig.group(rig.mesh({ box: [-8, -8, -4, 0], color: 0xff0000 }));
    const vertices = rig.vertices({ box: [-8, 0, -4, 8] });
    const strip = new TriangleStripArray(0, [4]);
    const mesh = new SkinnedMesh(vertices, strip, rig.look(), rig.group(still, moving));
    mesh.addTransform(still, 1, 2, 2);
    mesh.addTransform(moving, 3, 2, 2);
    rig.show(mesh);
    moving.setTranslation(8, 0, 0);
    return rig.show(mesh).picture();
  });
  expect(picture[0]).toBe('WWWWWWWWWW......');
  expect(picture[15]).toBe('........RRRR....');
});

test('an unscaled sprite is its crop, pixel for pixel, wherever it is', async ({ draw }) => {
  const pictures = await draw((rig) => {
    const sprite = new rig.m3g.Sprite3D(false, rig.letters('RGB', 'YWR'), rig.look());
    const group = rig.group(sprite);
    const shown = (x: number, crop: number[]) => {
      rig.set(sprite, { translation: [x, 0, -5], crop });
      return rig
        .show(group)
        .picture()
        .slice(7, 9)
        .map((row) => row.slice(5, 11));
    };
    return [
      shown(0.5, [0, 0, 3, 2]),
      shown(0.9, [0, 0, 3, 2]),
      shown(0, [0, 0, 3, 2]),
      shown(0.5, [0, 0, -3, -2]),
      shown(0, [1, 1, 4, 2]),
      shown(0, [1, 0, -4, 2]),
      shown(0, [0, 0, 0, 2]),
    ];
  });
  expect(pictures).toEqual([
    ['..RGB.', '..YWR.'],
    ['..RGB.', '..YWR.'],
    ['.RGB..', '.YWR..'],
    ['..RWY.', '..BGR.'],
    ['.WR...', '......'],
    ['...BG.', '...RW.'],
    ['......', '......'],
  ]);
});

test('a scaled sprite is a unit square that faces the viewer, at the depth of its origin', async ({
  draw,
}) => {
  const pictures = await draw((rig) => {
    rig.camera.setPerspective(90, 1, 1, 100);
    const sprite = new rig.m3g.Sprite3D(true, rig.letters('RG', 'BY'), rig.look());
    rig.set(sprite, { translation: [0, 0, -10], scale: [20, 10, 1], orientation: [70, 1, 1, 0] });
    const group = rig.group(sprite);
    const wall = (z: number) => rig.mesh({ box: [0, -20, 20, 20], z });
    return [rig.show([wall(-10.5), group]).picture(4), rig.show([wall(-9.5), group]).picture(4)];
  });
  expect(pictures).toEqual([
    ['..WW', 'RRGG', 'BBYY', '..WW'],
    ['..WW', 'RRWW', 'BBWW', '..WW'],
  ]);
});

test('a sprite has fog, blending and an alpha factor, but no lighting', async ({ draw }) => {
  const color = await draw((rig) => {
    const { CompositingMode, Fog, Image2D, Material, Sprite3D } = rig.m3g;
    const look = rig.compositing({ blending: CompositingMode.ALPHA });
    look.setMaterial(new Material());
    look.setFog(rig.set(new Fog(), { linear: [0, 20], color: 0x00ff00 }));
    const sprite = new Sprite3D(true, new Image2D(Image2D.RGBA, 1, 1, [255, 0, 0, 204]), look);
    rig.set(sprite, { translation: [0, 0, -5], scale: [8, 8, 8], alphaFactor: 0.5 });
    return rig.show(rig.group(sprite), 0x0000ff).pixel();
  });
  expectColor(color, [0.75 * 0.4, 0.25 * 0.4, 0.6]);
});
