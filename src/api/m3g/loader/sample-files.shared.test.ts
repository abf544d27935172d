import { readdirSync, readFileSync } from 'node:fs';
import { beforeAll, describe, expect, it } from 'vitest';
import { createTestPhone, createTestSuite } from '../../../testing/test-phone.ts';
import { Texture2D } from '../appearance/texture2d.ts';
import { Mesh } from '../nodes/mesh.ts';
import { Node } from '../nodes/node.ts';
import { Loader } from './loader.ts';

const FOLDER = new URL('../../../../../shared/data/m3g/', import.meta.url);
const names = readdirSync(FOLDER);

describe('files from real exporters', () => {
  beforeAll(() => {
    const files = names.map((name) => [`models/${name}`, readFileSync(new URL(name, FOLDER))]);
    createTestPhone({ suite: createTestSuite(Object.fromEntries(files)) });
  });

  it.each(names.filter((name) => name.endsWith('.m3g')))(
    '%s loads, animates and holds drawable meshes or else textures',
    (name) => {
      const roots = Loader.load(`/models/${name}`);
      for (const root of roots) root.animate(500);

      const nodes = roots.flatMap((root) => (root instanceof Node ? root.branch() : []));
      const meshes = nodes.filter((node) => node instanceof Mesh);
      const isTextureSet = roots.every((root) => root instanceof Texture2D);
      expect(meshes.length > 0 || isTextureSet).toBe(true);
      for (const mesh of meshes) {
        const vertices = mesh.deformedVertices();
        for (const submesh of mesh.submeshes) vertices.checkDrawable(submesh);
        expect(vertices.positions!.data.every(Number.isFinite)).toBe(true);
      }
    },
  );
});
