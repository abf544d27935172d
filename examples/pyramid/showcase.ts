// The same pyramid in retained mode, with vertex colours, lights, a background and a reflection.
import { currentTimeMillis } from 'midlet-gl';
import {
  Appearance,
  Background,
  Camera,
  CompositingMode,
  Graphics3D,
  Group,
  Image2D,
  Light,
  Material,
  Mesh,
  PolygonMode,
  type Transform,
  TriangleStripArray,
  VertexArray,
  VertexBuffer,
  World,
} from 'midlet-gl/m3g';
import type { Scene } from './scene.ts';

type Triple = [number, number, number];

const DEGREES_PER_MS = 0.04;
const HOVER = 5.5;
const APEX: Triple = [0, 9, 0];
const CORNERS: Triple[] = [
  [10, -4, 0],
  [0, -4, -10],
  [-10, -4, 0],
  [0, -4, 10],
];
const APEX_COLOR: Triple = [255, 236, 170];
const SIDE_COLORS: Triple[] = [
  [255, 70, 110],
  [255, 150, 30],
  [20, 200, 190],
  [110, 110, 255],
];
/** From the top of the screen to its bottom. */
const SKY: Triple[] = [
  [10, 12, 40],
  [36, 26, 88],
  [104, 48, 124],
  [22, 16, 52],
  [8, 8, 26],
];
const SKY_ROWS = 256;

function vertexArray(values: Triple[]): VertexArray {
  const array = new VertexArray(values.length, 3, 1);
  array.set(0, values.length, Int8Array.from(values.flat()));
  return array;
}

/** Four sides of three vertices each, so that the edges are sharp, and a base of four. */
function createVertices(): VertexBuffer {
  const positions: Triple[] = [];
  const normals: Triple[] = [];
  const colors: Triple[] = [];
  CORNERS.forEach((corner, i) => {
    const next = CORNERS[(i + 1) % 4]!;
    const normal: Triple = [1.3 * (corner[0] + next[0]), 10, 1.3 * (corner[2] + next[2])];
    positions.push(corner, next, APEX);
    normals.push(normal, normal, normal);
    colors.push(SIDE_COLORS[i]!, SIDE_COLORS[i]!, APEX_COLOR);
  });
  for (const i of [0, 3, 1, 2]) {
    positions.push(CORNERS[i]!);
    normals.push([0, -1, 0]);
    colors.push(SIDE_COLORS[i]!);
  }

  const vertices = new VertexBuffer();
  vertices.setPositions(vertexArray(positions), 1, null);
  vertices.setNormals(vertexArray(normals));
  vertices.setColors(vertexArray(colors));
  return vertices;
}

function createPyramid(): Mesh {
  const material = new Material();
  material.setVertexColorTrackingEnable(true);
  const appearance = new Appearance();
  appearance.setMaterial(material);
  return new Mesh(createVertices(), new TriangleStripArray(0, [3, 3, 3, 3, 4]), appearance);
}

function createReflection(): Mesh {
  const reflection = createPyramid();
  const blended = new CompositingMode();
  blended.setBlending(CompositingMode.ALPHA);
  // A mirror turns the order of each triangle's vertices round.
  const mirrored = new PolygonMode();
  mirrored.setWinding(PolygonMode.WINDING_CW);
  reflection.getAppearance(0)!.setCompositingMode(blended);
  reflection.getAppearance(0)!.setPolygonMode(mirrored);
  reflection.setAlphaFactor(0.3);
  return reflection;
}

function createSky(): Background {
  const rows = Array.from({ length: SKY_ROWS }, (_, row) => {
    const place = (row / SKY_ROWS) * (SKY.length - 1);
    const above = SKY[Math.floor(place)]!;
    const below = SKY[Math.floor(place) + 1]!;
    return above.map((value, i) => Math.round(value + (below[i]! - value) * (place % 1)));
  });
  const background = new Background();
  background.setImage(new Image2D(Image2D.RGB, 1, SKY_ROWS, rows.flat()));
  return background;
}

function createLight(mode: number, intensity: number): Light {
  const light = new Light();
  light.setMode(mode);
  light.setIntensity(intensity);
  return light;
}

export class Showcase implements Scene {
  readonly caption = 'Java ME in 3D';
  readonly isAnimated = true;
  readonly hints = Graphics3D.ANTIALIAS;
  private readonly world = new World();
  private readonly pyramids = [createPyramid(), createReflection()];
  /** What the user turns, each with a pyramid that spins inside it. */
  private readonly holders = [new Group(), new Group()];
  private readonly startTime = currentTimeMillis();

  constructor(aspect: number) {
    const { world } = this;
    const camera = new Camera();
    camera.setPerspective(45, aspect, 1, 100);
    camera.setTranslation(0, 15, 42);
    camera.setOrientation(-15, 1, 0, 0);
    const sun = createLight(Light.DIRECTIONAL, 0.75);
    sun.setOrientation(-50, 1, 1, 0);
    const mirror = new Group();
    mirror.setScale(1, -1, 1);

    for (const node of [camera, sun, createLight(Light.AMBIENT, 0.5), mirror]) world.addChild(node);
    this.holders.forEach((holder, i) => {
      holder.setTranslation(0, HOVER, 0);
      holder.addChild(this.pyramids[i]!);
      (i === 0 ? world : mirror).addChild(holder);
    });
    world.setActiveCamera(camera);
    world.setBackground(createSky());
  }

  render(g3d: Graphics3D, turn: Transform): void {
    const spin = 70 + (currentTimeMillis() - this.startTime) * DEGREES_PER_MS;
    for (const holder of this.holders) holder.setTransform(turn);
    for (const pyramid of this.pyramids) pyramid.setOrientation(spin % 360, 0, 1, 0);
    g3d.render(this.world);
  }
}
