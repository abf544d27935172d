import { lit, mix, rgb, scale, type Lamp } from './equations.ts';
import { expect, expectColor, test } from './fixture.ts';

/** The worked values of the material's description: a cell, the diffuse exponent and the entry. */
const WORKED = [
  { cell: [64, 64, 0], exponent: 1, entry: 0x905537 },
  { cell: [64, 64, 0], exponent: 2, entry: 0x4c3326 },
  { cell: [100, 28, 0], exponent: 1, entry: 0xe7814e },
  { cell: [84, 44, 0], exponent: 1, entry: 0xffffff },
  { cell: [64, 64, 1], exponent: 1, entry: 0x1a1a1a },
];

for (const tableMode of [true, false]) {
  test(`the GPU gives the worked values with table mode ${tableMode ? 'on' : 'off'}`, async ({
    draw,
  }) => {
    const colors = await draw(
      (rig, { cases, tableMode }) => {
        rig.light({}, [1, 1, 1]);
        const material = Object.assign(new rig.m3g.LookupMaterial(), { tableMode });
        return cases.map(({ cell: [ix, iy, iz], exponent }) => {
          material.setColor(0.8, 0.4, 0.2, exponent, 1, 1, 1, 10, 0.1, 0.1, 0.1);
          const [x, y] = [(ix! - 64) / 63, (64 - iy!) / 63];
          const normal = [x, y, (iz ? -1 : 1) * Math.sqrt(1 - x * x - y * y)].map((n) => n * 32000);
          return rig.show(rig.mesh({ normals: [normal] }, rig.look({ material }))).pixel();
        });
      },
      { cases: WORKED, tableMode },
    );
    WORKED.forEach(({ entry }, i) => expectColor(colors[i], rgb(entry), `case ${i}`));
  });
}

for (const fields of [{}, { noiseF: 4, noiseA: 0.8 }, { anisotropic: true, noiseA: 0.5 }]) {
  test(`a baked table is the CPU's within 1, with ${JSON.stringify(fields)}`, async ({ draw }) => {
    const worst = await draw((base, fields) => {
      // A pixel shader shows one cell of the table in each pixel.
      const rig = base.another({}, 32, 64);
      rig.light({ color: 0xffc080 }, [1, 1, 1]);
      rig.light({ color: 0x4080ff }, [-1, 0, -0.5]);
      const material = Object.assign(new rig.m3g.LookupMaterial(), fields);
      material.setColor(0.6, 0.5, 0.4, 1.5, 0.5, 0.5, 0.5, 8, 0.1, 0, 0.2).initTable(5);
      material.pixelShader = `vec3 computePixel(Pixel pixel) {
        return texelFetch(s_table, ivec2(pixel.position), 0).rgb;
      }`;
      const baked = rig.show(rig.mesh({}, rig.look({ material }))).pixels();
      while (material.countTable() < 2048) material.run();
      return baked.reduce((worst, byte, i) => {
        const cell = Math.floor(i / 3);
        const entry = material.getTable((cell >> 5) & 31, cell & 31, cell >> 10);
        return Math.max(worst, Math.abs(byte - ((entry >> (16 - 8 * (i % 3))) & 255)));
      }, 0);
    }, fields);
    expect(worst).toBeLessThanOrEqual(1);
  });
}

test('an anisotropic material is read by its tangent', async ({ draw }) => {
  const colors = await draw((rig) => {
    rig.light({}, [0, 3, 4]);
    const material = Object.assign(new rig.m3g.LookupMaterial(), { anisotropic: true });
    const mesh = rig.mesh({ normals: [[5, -4, 3]] }, rig.look({ material }));
    const tilted = rig.mesh({ normals: [[2, 0, 1]] }, rig.look({ material }));
    return [true, false].map((tableMode) => {
      material.tableMode = tableMode;
      return [rig.show(mesh).pixel(), rig.show(tilted).pixel()];
    });
  });
  // The tangents are (0, -3, -4) / 5, along the light, and (0, -1, 0).
  for (const [along, across] of colors) {
    expectColor(along, [0], 'along the light', 6);
    expectColor(across, [0.8], 'across it');
  }
});

test('the rim of the disc shows no dark seam', async ({ draw }) => {
  const reds = await draw((rig) => {
    const material = new rig.m3g.LookupMaterial();
    return [10, 45, 100, 200, 290].map((degrees) => {
      const normal = [Math.cos(degrees / 57.3) * 9999, Math.sin(degrees / 57.3) * 9999, 1];
      rig.g3d.resetLights();
      rig.light({ intensity: 0.8 }, normal);
      return rig.show(rig.mesh({ normals: [normal] }, rig.look({ material }))).pixel();
    });
  });
  for (const red of reds) expectColor(red, [0.8], '', 2);
});

test('a table is baked again when, and only when, material or lights change', async ({ draw }) => {
  const steps = await draw((rig) => {
    const light = rig.light({});
    const material = new rig.m3g.LookupMaterial();
    const mesh = rig.mesh({}, rig.look({ material }));
    const changes = [
      () => {},
      () => mesh.getVertexBuffer().setDefaultColor(0),
      () => light.setColor(0xffff00),
      () => material.setDiffuse(0, 1, 1),
      () => material.setTable(64, 64, 0, 0xffff0000),
      () => light.setColor(0x0000ff),
      () => material.recache(),
    ];
    return changes.map((change) => {
      change();
      const bakes = rig.spy.count(() => rig.show(mesh)).drawArrays ?? 0;
      return `${rig.picture(16)[0]}${bakes}`;
    });
  });
  expect(steps).toEqual(['W1', 'W0', 'Y1', 'G1', 'R1', 'R1', 'B1']);
});

test('a material can be see-through and double-sided, under the rest of its appearance', async ({
  draw,
}) => {
  const [culled, blended] = await draw((rig) => {
    const { Fog, LookupMaterial } = rig.m3g;
    const material = new LookupMaterial().setAmbient(1, 0, 0).setTransparency(0.6);
    const fog = rig.set(new Fog(), { linear: [1, 21], color: 0x00ff00 });
    const backFace = rig.mesh({ box: [8, -8, -8, 8] }, rig.look({ material, fog }));
    const group = rig.group(backFace, rig.mesh({ z: -15, color: 0x0000ff }));
    const culled = rig.show(group).pixel();
    material.setDoubleSided(true);
    return [culled, rig.show(group).pixel()];
  });
  expectColor(culled, [0, 0, 1]);
  expectColor(blended, mix([0, 0, 1], [0.5, 0.5, 0], 0.6));
});

test('a texture shows unlit, on the GPU and through computePixel alike', async ({ draw }) => {
  const pictures = await draw((rig) => {
    const { LookupMaterial } = rig.m3g;
    class OnCpu extends LookupMaterial {
      override computePixel(data: Float64Array, dx: number, dy: number, precision: number) {
        return super.computePixel(data, dx, dy, precision);
      }
    }
    rig.camera.setPerspective(90, 1, 1, 100);
    const positions = [
      [-2, 8, -2],
      [-2, -8, -2],
      [6, 8, -6],
      [6, -8, -6],
    ];
    return [new LookupMaterial(), new OnCpu()].map((material) => {
      material.setTexture(rig.letters('RG', 'BY'));
      return rig.show(rig.mesh({ positions }, rig.look({ material }))).picture(4);
    });
  });
  expect(pictures).toEqual(new Array(2).fill(['RRRG', 'RRRG', 'BBBY', 'BBBY']));
});

test('an override of computePixel and a pixel shader do the same job', async ({ draw }) => {
  const colors = await draw((base) => {
    const rig = base.another({ scale: 3 });
    const { LookupMaterial } = rig.m3g;
    class Ramp extends LookupMaterial {
      override computePixel([x, , z, red, , , , v]: Float64Array) {
        return (red! << 16) | (Math.round((255 * x!) / 16) << 8) | Math.round((255 * v!) / z!);
      }
    }
    const pixelShader = `vec3 computePixel(Pixel pixel) {
      return vec3(pixel.color.r, pixel.position.x / 16.0, pixel.uv.y);
    }`;
    rig.light({ intensity: 0.6 });
    return [new Ramp(), Object.assign(new LookupMaterial(), { pixelShader })].map((material) => {
      const wall = rig.mesh({ box: [0, -8, 8, 8], z: -5 });
      rig.show([wall, rig.mesh({}, rig.look({ material }))]);
      return [rig.pixel(3, 10), rig.pixel(12, 10)];
    });
  });
  for (const [shown, hidden] of colors) {
    expectColor(shown, [0.6, 3.5 / 16, 10.5 / 16]);
    expectColor(hidden, [1, 1, 1]);
  }
});

test('a pixel shader that does not compile names its line and fault', async ({ draw }) => {
  const { message, after } = await draw((rig) => {
    const pixelShader = 'vec3 computePixel(Pixel pixel) {\n  return sparkle;\n}';
    const material = Object.assign(new rig.m3g.LookupMaterial(), { pixelShader });
    let message = '';
    try {
      rig.show(rig.mesh({}, rig.look({ material })));
    } catch (error) {
      message = (error as { getMessage(): string }).getMessage();
    }
    return { message, after: rig.show(rig.mesh()).picture(16) };
  });
  expect(message).toMatch(/does not compile.*:2: 'sparkle' : undeclared identifier/s);
  expect(after).toEqual(['W']);
});

test('table lighting gives ordinary materials a highlight between vertices', async ({ draw }) => {
  const surface = { colors: [0x804020, 0xff402060, 0x080010, 0xa0a0a0], shininess: 30 };
  const sun: Lamp = { mode: 'DIRECTIONAL', color: 0xffffff, intensity: 1 };
  const sky: Lamp = { mode: 'AMBIENT', color: 0xffffff, intensity: 0.3 };
  const [byDefault, fromTable, backFace, withOmni] = await draw((base, surface) => {
    const shown = (tableLighting: boolean, isBack = false, hasOmni = false) => {
      const rig = base.another(tableLighting ? { tableLighting } : {});
      const { Light, PolygonMode } = rig.m3g;
      rig.light({});
      rig.light({ mode: Light.AMBIENT, intensity: 0.3 });
      if (hasOmni) rig.light({ mode: Light.OMNI, intensity: 0 });
      const normals = [-1, -1, 1, 1].map((x) => (isBack ? [-x, 0, -1] : [x, 0, 1]));
      const polygonMode = rig.set(new PolygonMode(), {
        culling: PolygonMode.CULL_NONE,
        twoSidedLightingEnable: isBack,
        winding: isBack ? PolygonMode.WINDING_CW : PolygonMode.WINDING_CCW,
      });
      const material = rig.material(surface.colors, surface.shininess);
      return rig.show(rig.mesh({ normals }, rig.look({ material, polygonMode }))).pixel(9, 8);
    };
    return [shown(false), shown(true), shown(true, true), shown(true, false, true)];
  }, surface);

  const litAt = (x: number) => lit(scale([0, 0, 1], -11), [x, 0, 1], surface, [sun, sky]);
  expectColor(byDefault, litAt(1));
  expectColor(fromTable, litAt(1.5 / 8));
  expectColor(backFace, litAt(1.5 / 8));
  expectColor(withOmni, litAt(1));
});
