import { clamp, lit, mix, rgb, scale, type Lamp, type Surface, type Vector } from './equations.ts';
import { expect, expectColor, test, type Draw } from './fixture.ts';

const SURFACE = { colors: [0x804020, 0xff60a0c0, 0x080010, 0x906030], shininess: 6 };
const NORMAL = [1, 2, 4];
/** With flat shading, a whole triangle has the colour of this vertex. */
const THIRD_VERTEX = [8, 8, -11];

interface Setup {
  lamps: Lamp[];
  surface?: Surface;
  normal?: Vector;
  polygon?: Record<string, unknown>;
  scale?: number[];
}

function litTriangle(draw: Draw, setup: Setup) {
  return draw(
    (rig, { lamps, surface, normal, polygon, scale }) => {
      const { Light, PolygonMode } = rig.m3g;
      for (const { mode, axis, position, ...rest } of lamps) {
        rig.light({ mode: Light[mode], ...rest }, axis, position);
      }
      const polygonMode = rig.set(new PolygonMode(), {
        shading: PolygonMode.SHADE_FLAT,
        localCameraLightingEnable: surface.localCamera ?? false,
        ...polygon,
      });
      const material = rig.material(surface.colors, surface.shininess);
      const mesh = rig.mesh({ normals: [normal] }, rig.look({ material, polygonMode }));
      return rig.show(rig.group(rig.set(mesh, { scale }))).pixel(6, 6);
    },
    { surface: SURFACE, normal: NORMAL, scale: [1, 1, 1], ...setup },
  );
}

const SUN: Lamp = { mode: 'DIRECTIONAL', color: 0xffe0c0, intensity: 0.9, axis: [-1, 1, 2] };
const BULB: Lamp = { mode: 'OMNI', color: 0x80ffff, intensity: 1, position: [2, 12, -3] };
const SPOT: Lamp = { ...BULB, mode: 'SPOT', axis: [0, 0, 1], spotAngle: 50, spotExponent: 2 };
const EIGHT: Lamp[] = Array.from({ length: 8 }, (_, i) => ({
  ...[SUN, BULB, SPOT][i % 3]!,
  intensity: 0.05 + 0.03 * i,
}));

const CASES: Record<string, Setup> = {
  'without lights only the emissive colour shows': { lamps: [] },
  'an ambient light gives only the ambient term': { lamps: [{ ...SUN, mode: 'AMBIENT' }] },
  'a directional light shines along its negative z axis': { lamps: [SUN] },
  'a light behind the surface gives no highlight': { lamps: [{ ...SUN, axis: [-3, -3, 1] }] },
  'an omni light shines from its position': { lamps: [BULB] },
  'an omni light fades by all three terms': {
    lamps: [{ ...BULB, intensity: 3, attenuation: [0.5, 0.1, 0.02] }],
  },
  'a spot light fades towards the edge of its cone': { lamps: [SPOT] },
  'a spot light gives nothing outside its cone': { lamps: [{ ...SPOT, spotAngle: 40 }] },
  'a negative intensity takes light away': { lamps: [SUN, { ...BULB, intensity: -0.3 }] },
  'eight lights add up': { lamps: EIGHT },
  'a shininess of 0 gives the whole specular colour': {
    lamps: [SUN],
    surface: { ...SURFACE, shininess: 0 },
  },
  'a local camera moves the highlight': {
    lamps: [SUN],
    surface: { ...SURFACE, localCamera: true },
  },
  'only the direction of a normal counts': { lamps: [SUN], normal: [1000, 2000, 4000] },
};

for (const [name, setup] of Object.entries(CASES)) {
  test(name, async ({ draw }) => {
    const { surface = SURFACE, normal = NORMAL, lamps } = setup;
    expectColor(await litTriangle(draw, setup), lit(THIRD_VERTEX, normal, surface, lamps));
  });
}

test('normals follow the inverse transpose of the transformation', async ({ draw }) => {
  const color = await litTriangle(draw, { lamps: [SUN], scale: [4, 0.5, 1] });
  expectColor(color, lit(THIRD_VERTEX, [1 / 4, 2 / 0.5, 4], SURFACE, [SUN]));
});

test('a back face has reversed normals only with two-sided lighting', async ({ draw }) => {
  const normal = scale(NORMAL, -1);
  const backFace = { winding: 169, culling: 162 };
  const shown = (polygon: Setup['polygon']) => litTriangle(draw, { lamps: [SUN], normal, polygon });
  const asGiven = lit(THIRD_VERTEX, normal, SURFACE, [SUN]);

  expectColor(await shown(backFace), asGiven);
  expectColor(await shown({ culling: 162, twoSidedLightingEnable: true }), asGiven);
  expectColor(
    await shown({ ...backFace, twoSidedLightingEnable: true }),
    lit(THIRD_VERTEX, NORMAL, SURFACE, [SUN]),
  );
});

test('smooth shading lights and clamps at vertices, then interpolates', async ({ draw }) => {
  const normals = [
    [0, 0, 1],
    [0, 0, 1],
    [3, 0, 1],
    [3, 0, 1],
  ];
  const color = await draw((rig, normals) => {
    rig.light({ intensity: 2 });
    return rig
      .show(rig.mesh({ normals }, rig.look({ material: new rig.m3g.Material() })))
      .pixel(11);
  }, normals);
  const at = (cosine: number) => clamp(scale([0.8, 0.8, 0.8], 2 * cosine));
  expectColor(color, mix(at(1), at(1 / Math.sqrt(10)), 11.5 / 16));
});

test('vertex colours count in lighting only when they are tracked', async ({ draw }) => {
  const [ignored, tracked, byDefault] = await draw((rig) => {
    rig.light({ intensity: 0.5 });
    rig.light({ mode: rig.m3g.Light.AMBIENT, intensity: 0.25 });
    const material = rig.material([0x404040, 0xff808080, 0, 0]);
    const look = rig.look({ material });
    const colored = rig.mesh({ colors: new Array(4).fill([200, 100, 40]) }, look);
    const before = rig.show(colored).pixel();
    material.setVertexColorTrackingEnable(true);
    return [
      before,
      rig.show(colored).pixel(),
      rig.show(rig.mesh({ color: 0x20f080 }, look)).pixel(),
    ];
  });
  expectColor(ignored, scale([1, 1, 1], (0x40 * 0.25 + 0x80 * 0.5) / 255));
  expectColor(tracked, scale(rgb(0xc86428), 0.75));
  expectColor(byDefault, scale(rgb(0x20f080), 0.75));
});

test('a light reaches the meshes that share its scope, while it is enabled', async ({ draw }) => {
  const pictures = await draw((rig) => {
    const red = rig.light({ color: 0xff0000, scope: 1 });
    rig.light({ color: 0x00ff00, scope: 2 });
    const look = rig.look({ material: rig.material([0, -1, 0, 0]) });
    const columns = [1, 2, 3, 4].map((scope, i) =>
      rig.set(rig.mesh({ box: [4 * i - 8, -8, 4 * i - 4, 8] }, look), { scope }),
    );
    const group = rig.group(...columns);
    const row = () => rig.show(group, 0x0000ff).picture(4)[0];
    const rows = [row()];
    red.setRenderingEnable(false);
    rows.push(row());
    rig.camera.setScope(1);
    return [...rows, row()];
  });
  expect(pictures).toEqual(['RGY.', '.GG.', '.BGB']);
});

test('a world is lit by its own lights and seen by its own camera', async ({ draw }) => {
  const color = await draw((rig) => {
    const { Light, World } = rig.m3g;
    rig.light({ color: 0x0000ff });
    const sun = rig.set(new Light(), { orientation: [60, 0, 1, 0] });
    const mesh = rig.mesh({}, rig.look({ material: rig.material([0, -1, 0, 0]) }));
    const stage = rig.group(sun, rig.camera, mesh);
    const world = new World();
    world.addChild(rig.set(stage, { orientation: [100, 1, 2, 3], translation: [50, 0, 9] }));
    world.addChild(rig.set(rig.group(new Light()), { renderingEnable: false }));
    world.setActiveCamera(rig.camera);
    world.setTranslation(1000, 0, 0);
    return rig.frame(() => rig.g3d.render(world)).pixel();
  });
  expectColor(color, [0.5, 0.5, 0.5]);
});
