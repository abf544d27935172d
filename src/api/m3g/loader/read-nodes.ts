import { Appearance } from '../appearance/appearance.ts';
import { Background } from '../appearance/background.ts';
import { Image2D } from '../appearance/image2d.ts';
import { checkConstant } from '../checks.ts';
import { IndexBuffer } from '../geometry/index-buffer.ts';
import { VertexBuffer } from '../geometry/vertex-buffer.ts';
import { Camera } from '../nodes/camera.ts';
import { Group } from '../nodes/group.ts';
import { Light } from '../nodes/light.ts';
import { Mesh } from '../nodes/mesh.ts';
import { MorphingMesh } from '../nodes/morphing-mesh.ts';
import { Node } from '../nodes/node.ts';
import { SkinnedMesh } from '../nodes/skinned-mesh.ts';
import { Sprite3D } from '../nodes/sprite3d.ts';
import { World } from '../nodes/world.ts';
import { checkLimit, MAX_BONES_PER_MESH } from './budget.ts';
import type { ObjectReader } from './object-reader.ts';
import { readMatrix, readNode } from './read-common.ts';

export function readCamera(input: ObjectReader): Camera {
  const camera = readNode(input)(new Camera());
  const type = input.byte();
  checkConstant(type, Camera.GENERIC, Camera.PERSPECTIVE, 'type of projection');
  if (type === Camera.GENERIC) {
    camera.setGeneric(readMatrix(input));
  } else {
    const lens = [input.float(), input.float(), input.float(), input.float()] as const;
    if (type === Camera.PARALLEL) camera.setParallel(...lens);
    else camera.setPerspective(...lens);
  }
  return camera;
}

export function readLight(input: ObjectReader): Light {
  const light = readNode(input)(new Light());
  light.setAttenuation(...input.vector());
  light.setColor(input.rgb());
  light.setMode(input.byte());
  light.setIntensity(input.float());
  light.setSpotAngle(input.float());
  light.setSpotExponent(input.float());
  return light;
}

export function readGroup(input: ObjectReader, group = new Group()): Group {
  readNode(input)(group);
  for (const child of input.list(4, () => input.reference(Node))) group.addChild(child);
  return group;
}

export function readWorld(input: ObjectReader): World {
  const world = new World();
  readGroup(input, world);
  const camera = input.optional(Camera);
  if (camera !== null) world.setActiveCamera(camera);
  world.setBackground(input.optional(Background));
  return world;
}

function readMeshParts(input: ObjectReader): ConstructorParameters<typeof Mesh> {
  const vertices = input.reference(VertexBuffer);
  const submeshes = input.list(8, () => ({
    indices: input.reference(IndexBuffer),
    appearance: input.optional(Appearance),
  }));
  return [
    vertices,
    submeshes.map(({ indices }) => indices),
    submeshes.map(({ appearance }) => appearance),
  ];
}

export function readMesh(input: ObjectReader): Mesh {
  const finish = readNode(input);
  return finish(new Mesh(...readMeshParts(input)));
}

export function readMorphingMesh(input: ObjectReader): MorphingMesh {
  const finish = readNode(input);
  const [base, submeshes, appearances] = readMeshParts(input);
  const targets = input.list(8, () => ({
    vertices: input.reference(VertexBuffer),
    weight: input.float(),
  }));
  const buffers = targets.map(({ vertices }) => vertices);
  const mesh = new MorphingMesh(base, buffers, submeshes, appearances);
  mesh.setWeights(targets.map(({ weight }) => weight));
  return finish(mesh);
}

export function readSkinnedMesh(input: ObjectReader): SkinnedMesh {
  const finish = readNode(input);
  const mesh = new SkinnedMesh(...readMeshParts(input), input.reference(Group));
  const influences = input.list(16, () => ({
    bone: input.reference(Node),
    first: input.uint32(),
    count: input.uint32(),
    weight: input.int32(),
  }));
  checkLimit(new Set(influences.map(({ bone }) => bone)).size, MAX_BONES_PER_MESH, 'bones');
  for (const { bone, weight, first, count } of influences) {
    mesh.addTransform(bone, weight, first, count);
  }
  return finish(mesh);
}

export function readSprite3D(input: ObjectReader): Sprite3D {
  const finish = readNode(input);
  const image = input.reference(Image2D);
  const appearance = input.optional(Appearance);
  const sprite = new Sprite3D(input.boolean(), image, appearance);
  sprite.setCrop(...input.rectangle());
  return finish(sprite);
}
