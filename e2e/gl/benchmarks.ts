// Runs in the page: the scenes of e2e/bench/3d.bench.ts.
import { mat3, mat4 } from 'gl-matrix';
import * as twgl from 'twgl.js';
import { swapRedAndBlue } from '../../src/raster/surface.ts';
import type { Rig } from './rig.ts';

export const SCREEN = { width: 240, height: 320 };

export interface Contender {
  drawFrame(frame: number): void;
  /** Waits for the GPU, and gives the picture as 0xAARRGGBB. */
  finish(): Uint32Array;
}

/** The time of a frame for each contender, in each of some rounds in which they take turns. */
export async function race(
  contenders: Contender[],
  { frames, rounds, includeGpu }: { frames: number; rounds: number; includeGpu: boolean },
): Promise<{ times: number[][]; difference: number }> {
  const times = contenders.map((): number[] => []);
  const pictures: Uint32Array[] = [];
  for (let round = 0; round < rounds; round++) {
    for (const [i, contender] of contenders.entries()) {
      const start = performance.now();
      for (let frame = 0; frame < frames; frame++) contender.drawFrame(round * frames + frame);
      const issued = performance.now();
      pictures[i] = contender.finish();
      times[i]!.push(((includeGpu ? performance.now() : issued) - start) / frames);
      await new Promise((resolve) => setTimeout(resolve));
    }
  }
  return { times, difference: meanDifference(pictures[0]!, pictures[1]!) };
}

/** For each colour channel, in 255ths. */
function meanDifference(first: Uint32Array, second: Uint32Array): number {
  const [a, b] = [new Uint8Array(first.buffer), new Uint8Array(second.buffer)];
  return a.reduce((sum, byte, i) => sum + Math.abs(byte - b[i]!), 0) / (3 * first.length);
}

const MESH_COUNT = 500;
const SHAPE_COUNT = 10;
const DIFFUSE_COLORS = [0xffc04040, 0xff40c040, 0xff4040c0, 0xffc0c040];
const TEXELS = [255, 255, 255, 255, 128, 128, 128, 255];

const placeOf = (i: number): [number, number, number] => [
  (i % 20) - 9.5,
  Math.floor(i / 20) - 12,
  -24,
];
const angleOf = (i: number, frame: number): number => (i + frame) % 60;

function shapeData(shape: number): {
  position: number[][];
  normal: number[][];
  texCoord: number[][];
} {
  const texCoord = [
    [0, 0],
    [0, 1],
    [1, 0],
    [1, 1],
  ];
  const position = texCoord.map(([s, t]) => [(2 * s! - 1) * (20 + shape), (1 - 2 * t!) * 25, 0]);
  return { position, normal: position.map(([x, y]) => [x!, y!, 64]), texCoord };
}

/** Lit, textured meshes of a few shapes and colours, each of which turns in every frame. */
export function manyMeshes(base: Rig): Contender {
  const rig = base.another({}, SCREEN.width, SCREEN.height);
  const { Image2D, Light, Mesh, Texture2D, TriangleStripArray, VertexBuffer, World } = rig.m3g;
  const texture = new Texture2D(new Image2D(Image2D.RGBA, 2, 1, TEXELS));
  const looks = DIFFUSE_COLORS.map((diffuse) =>
    rig.look({ material: rig.material([0, diffuse, 0, 0]), texture: [0, texture] }),
  );
  const shapes = Array.from({ length: SHAPE_COUNT }, (_, shape) => {
    const { position, normal, texCoord } = shapeData(shape);
    const vertices = new VertexBuffer();
    vertices.setPositions(rig.array(position), 1 / 64, null);
    vertices.setNormals(rig.array(normal));
    vertices.setTexCoords(0, rig.array(texCoord), 1, null);
    return [vertices, new TriangleStripArray(0, [4])] as const;
  });
  const meshes = Array.from({ length: MESH_COUNT }, (_, i) => {
    const mesh = new Mesh(...shapes[i % SHAPE_COUNT]!, looks[i % looks.length]!);
    return rig.set(mesh, { translation: placeOf(i) });
  });

  const world = new World();
  for (const node of [rig.camera, new Light(), ...meshes]) world.addChild(node);
  rig.camera.setPerspective(60, SCREEN.width / SCREEN.height, 1, 100);
  world.setActiveCamera(rig.camera);
  return {
    drawFrame(frame) {
      rig.device.enter();
      meshes.forEach((mesh, i) => mesh.setOrientation(angleOf(i, frame), 0, 1, 0));
      rig.frame(() => rig.g3d.render(world));
    },
    finish: () => rig.image.surface.snapshot(),
  };
}

const VERTEX_SHADER = /* glsl */ `#version 300 es
uniform mat4 projection;
uniform mat4 modelView;
uniform mat3 normalMatrix;
uniform vec3 diffuse;
in vec3 position;
in vec3 normal;
in vec2 texCoord;
out vec3 color;
out vec2 uv;

void main() {
  gl_Position = projection * modelView * vec4(position / 64.0, 1.0);
  gl_Position.y *= -1.0;
  color = diffuse * max(0.0, normalize(normalMatrix * normal).z);
  uv = texCoord;
}`;

const FRAGMENT_SHADER = /* glsl */ `#version 300 es
precision highp float;
uniform sampler2D image;
in vec3 color;
in vec2 uv;
out vec4 fragment;

void main() {
  fragment = vec4(color * texture(image, uv).rgb, 1.0);
}`;

/** The same picture from a loop written for it, with vertex array objects and no allocation. */
export function manyMeshesByHand(): Contender {
  const canvas = Object.assign(document.createElement('canvas'), SCREEN);
  const gl = canvas.getContext('webgl2', { antialias: false, preserveDrawingBuffer: true })!;
  const program = twgl.createProgramInfo(gl, [VERTEX_SHADER, FRAGMENT_SHADER]);
  const shapes = Array.from({ length: SHAPE_COUNT }, (_, shape) => {
    const { position, normal, texCoord } = shapeData(shape);
    const buffers = twgl.createBufferInfoFromArrays(gl, {
      position: position.flat(),
      normal: normal.flat(),
      texCoord: texCoord.flat(),
      indices: [0, 1, 2, 2, 1, 3],
    });
    return twgl.createVertexArrayInfo(gl, program, buffers);
  });
  const shared = {
    projection: mat4.perspective(mat4.create(), Math.PI / 3, SCREEN.width / SCREEN.height, 1, 100),
    image: twgl.createTexture(gl, { src: TEXELS, width: 2, minMag: gl.NEAREST }),
  };
  const objects = Array.from({ length: MESH_COUNT }, (_, i) => {
    const color = DIFFUSE_COLORS[i % DIFFUSE_COLORS.length]!;
    const diffuse = Float32Array.from([16, 8, 0], (shift) => ((color >> shift) & 0xff) / 255);
    const uniforms = { modelView: mat4.create(), normalMatrix: mat3.create(), diffuse };
    return { place: placeOf(i), shape: shapes[i % SHAPE_COUNT]!, uniforms };
  });
  gl.enable(gl.DEPTH_TEST);
  gl.clearColor(0, 0, 0, 1);

  return {
    drawFrame(frame) {
      gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
      gl.useProgram(program.program);
      twgl.setUniforms(program, shared);
      objects.forEach(({ place, shape, uniforms }, i) => {
        const { modelView, normalMatrix } = uniforms;
        mat4.fromTranslation(modelView, place);
        mat4.rotateY(modelView, modelView, (angleOf(i, frame) * Math.PI) / 180);
        mat3.normalFromMat4(normalMatrix, modelView);
        twgl.setBuffersAndAttributes(gl, program, shape);
        twgl.setUniforms(program, uniforms);
        twgl.drawBufferInfo(gl, shape);
      });
    },
    finish() {
      const bytes = new Uint8Array(4 * SCREEN.width * SCREEN.height);
      gl.readPixels(0, 0, SCREEN.width, SCREEN.height, gl.RGBA, gl.UNSIGNED_BYTE, bytes);
      return new Uint32Array(bytes.buffer).map(swapRedAndBlue);
    },
  };
}

/** A dome that fills the screen, under eight lights. */
export function eightLights(base: Rig, tableMode: boolean): Contender {
  const rig = base.another({}, SCREEN.width, SCREEN.height);
  for (let i = 0; i < 8; i++) {
    const color = [0xff8060, 0x60ff80, 0x8060ff, 0xffffff][i % 4];
    rig.light({ color, intensity: 0.25 }, [Math.cos(i), Math.sin(i), 0.4 + 0.2 * i]);
  }
  const material = new rig.m3g.LookupMaterial().setColor(
    0.7,
    0.6,
    0.5,
    1.5,
    1,
    1,
    1,
    30,
    0.1,
    0.1,
    0.1,
  );
  material.tableMode = tableMode;
  const dome = rig.dome(rig.look({ material }), 16);
  return {
    drawFrame() {
      rig.device.enter();
      rig.show(dome);
    },
    finish: () => rig.image.surface.snapshot(),
  };
}

/** A 2D background, a 3D scene and a 2D overlay in a buffer, flushed to the screen and presented. */
export function layeredFrame(base: Rig, readsBack: boolean): Contender {
  const rig = base.another({}, SCREEN.width, SCREEN.height);
  const view = new rig.ScreenView();
  const { g, g3d, device, image } = rig;
  const mesh = rig.mesh({ box: [-4, -4, 4, 4], color: 0xff8000 });
  return {
    drawFrame() {
      device.enter();
      g.setColor(0x203060);
      g.fillRect(0, 0, SCREEN.width, SCREEN.height);
      rig.frame(() => g3d.render(mesh, null));
      if (readsBack) image.surface.readPixels();
      g.setColor(0xffffff);
      g.drawString('Score: 1200', 80, 150, 0);
      device.screen.copyFrom(image.surface, { x: 0, y: 0, ...SCREEN });
      view.present(device.screen);
    },
    finish: () => device.screen.snapshot(),
  };
}
