import type { Picture } from '../../src/gl/picture.ts';
import { expect, test } from './fixture.ts';

test('a frame like the last uploads nothing, and sets only what differs between meshes', async ({
  draw,
}) => {
  const calls = await draw((rig) => {
    rig.light({});
    const texture = new rig.m3g.Texture2D(rig.letters('RG'));
    const mesh = rig.mesh(
      {},
      rig.look({ material: new rig.m3g.Material(), texture: [0, texture] }),
    );
    const copies = Array.from({ length: 50 }, (_, x) =>
      rig.set(mesh.duplicate(), { translation: [x, 0, 0] }),
    );
    const group = rig.group(...copies);
    for (let i = 0; i < 8; i++) rig.show(group);
    return rig.spy.count(() => rig.show(group));
  });
  expect(calls).toEqual({ bindFramebuffer: 1, clear: 2, uniform4fv: 50, drawElements: 50 });
});

test('after a lost context a still picture comes back, and drawing goes on', async ({ draw }) => {
  const pictures = await draw(async (base) => {
    const rig = base.another({ id: 'to be lost' });
    const gl = rig.spy.contexts.at(-1)!;
    const extension = gl.getExtension('WEBGL_lose_context')!;
    const next = (event: string) =>
      new Promise((resolve) =>
        gl.canvas.addEventListener(event, () => setTimeout(resolve), { once: true }),
      );
    rig.light({});
    const material = new rig.m3g.LookupMaterial().setAmbient(1, 1, 1);
    const texture = new rig.m3g.Texture2D(rig.letters('RG'));
    const mesh = rig.mesh({}, rig.look({ material, texture: [0, texture] }));
    rig.show(mesh);
    const picture = rig.image.surface.underlay as Picture;
    while (picture.backup === undefined) await new Promise((wake) => setTimeout(wake, 50));

    extension.loseContext();
    await next('webglcontextlost');
    rig.g.fillRect(0, 8, 8, 8);
    const whileLost = rig.show(mesh).picture(8);
    extension.restoreContext();
    await next('webglcontextrestored');
    rig.frame(() => rig.g3d.render(rig.mesh({ box: [0, -8, 8, 0] }), null));
    return [whileLost, rig.picture(8), rig.show(mesh).picture(8)];
  });
  expect(pictures).toEqual([
    ['RG', '.G'],
    ['RG', '.W'],
    ['RG', 'RG'],
  ]);
});

test('without WebGL2 the user is told once, and 2D still shows', async ({ draw }) => {
  const { notices, shown } = await draw(async (base) => {
    base.spy.hasWebGl2 = false;
    const rig = base.another({ id: 'without WebGL2' });
    base.spy.hasWebGl2 = true;
    rig.g.setColor(0x102030);
    rig.g.fillRect(0, 0, 16, 16);
    rig.show(rig.mesh()).show(rig.mesh());
    const view = new rig.ScreenView();
    view.present(rig.image.surface);
    await new Promise(requestAnimationFrame);
    const context = view.element.querySelector('canvas')!.getContext('2d')!;
    return { notices: rig.notices, shown: [...context.getImageData(0, 0, 1, 1).data] };
  });
  expect(notices).toEqual([expect.stringContaining('needs WebGL2')]);
  expect(shown).toEqual([0x10, 0x20, 0x30, 255]);
});

test('what was freed for being idle is uploaded again when it is drawn', async ({ draw }) => {
  const { picture, calls } = await draw((rig) => {
    const mesh = rig.mesh({}, rig.look({ texture: [0, new rig.m3g.Texture2D(rig.letters('RG'))] }));
    rig.show(mesh);
    const others = Array.from({ length: 300 }, () => rig.mesh());
    rig.show(others);
    for (let frame = 0; frame < 70; frame++) rig.frame(() => {});
    const calls = rig.spy.count(() => rig.show(mesh));
    return { picture: rig.picture(8), calls, others: others.length };
  });
  expect(picture).toEqual(['RG', 'RG']);
  expect(calls.texImage2D).toBe(1);
});

test('10,000 frames that each make and drop a mesh and a texture leak nothing', async ({
  draw,
  rigPage,
}) => {
  const session = await rigPage.context().newCDPSession(rigPage);
  await rigPage.exposeFunction('collectedHeap', async () => {
    await session.send('HeapProfiler.collectGarbage');
    return (await session.send('Runtime.getHeapUsage')).usedSize;
  });

  const { peaks, heaps, afterCollection } = await draw(async (base) => {
    const rig = base.another({ id: 'churn' });
    const collectedHeap = Reflect.get(window, 'collectedHeap') as () => Promise<number>;
    const watch = rig.spy.watch();
    const peaks = [0, 0];
    const heaps: number[] = [];
    // Each half runs in one task, so no finaliser can help.
    for (const half of [0, 1]) {
      for (let frame = 0; frame < 5000; frame++) {
        const texture = new rig.m3g.Texture2D(rig.letters('RG'));
        rig.show(rig.mesh({}, rig.look({ texture: [0, texture] })));
        peaks[half] = Math.max(peaks[half]!, watch.objects());
      }
      for (let round = 0; round < 3; round++) heaps[half] = await collectedHeap();
    }
    watch.stop();
    return { peaks, heaps, afterCollection: watch.objects() };
  });
  expect(Math.max(...peaks)).toBeLessThan(1500);
  expect(afterCollection).toBeLessThan(20);
  expect(heaps[1]! - heaps[0]!).toBeLessThan(200_000);
});
