// Four steps into M3G's immediate mode: two flat sides, a third, then light with two sets of normals.
import {
  Appearance,
  Background,
  Camera,
  type Graphics3D,
  Light,
  Material,
  PolygonMode,
  Transform,
  TriangleStripArray,
  VertexArray,
  VertexBuffer,
} from 'midlet-gl/m3g';
import type { Scene } from './scene.ts';

// A strip of six vertices makes a side, the square base and the opposite side. Three more add a side.
// prettier-ignore
const POSITIONS = [
  0, 0, 10,   10, 0, 0,   0, 10, 0,   0, -10, 0,   -10, 0, 0,   0, 0, 10,
  0, -10, 0,  10, 0, 0,   0, 0, 10,
];
// prettier-ignore
const REGULAR_NORMALS = [
  0, 0, 10,   10, 0, 0,   0, 10, 0,   0, -10, 0,   -10, 0, 0,   0, 0, 10,
  1, -1, 1,   1, -1, 1,   1, -1, 1,
];
// prettier-ignore
const ODD_NORMALS = [
  0, 1, 1,    -1, 0, 0,   1, 0, 1,    0, 1, -1,    -1, 0, 0,    1, 1, 1,
  -1, 1, 1,   1, -1, 1,   1, 1, -1,
];

function vectors(values: number[]): VertexArray {
  const array = new VertexArray(values.length / 3, 3, 2);
  array.set(0, values.length / 3, Int16Array.from(values));
  return array;
}

function along(z: number): Transform {
  const transform = new Transform();
  transform.postTranslate(0, 0, z);
  return transform;
}

class TutorialScene implements Scene {
  readonly caption: string;
  readonly isAnimated = false;
  readonly hints = 0;
  private readonly vertices = new VertexBuffer();
  private readonly triangles: TriangleStripArray;
  private readonly appearance = new Appearance();
  private readonly background = new Background();
  private readonly camera = new Camera();
  private readonly cameraPlace: Transform;
  private readonly light = new Light();

  /** With normals the pyramid is lit, and without them it is plain white. */
  constructor(caption: string, aspect: number, strips: number[], normals?: number[]) {
    this.caption = caption;
    this.vertices.setPositions(vectors(POSITIONS), 1, null);
    this.vertices.setDefaultColor(0xffffff);
    this.triangles = new TriangleStripArray(0, strips);
    this.camera.setPerspective(60, aspect, 1, 1000);
    this.cameraPlace = along(normals === undefined ? 100 : 25);
    this.light.setMode(Light.OMNI);
    this.light.setIntensity(2);

    if (normals === undefined) {
      const polygonMode = new PolygonMode();
      polygonMode.setShading(PolygonMode.SHADE_FLAT);
      this.appearance.setPolygonMode(polygonMode);
    } else {
      const material = new Material();
      material.setShininess(100);
      this.appearance.setMaterial(material);
      this.vertices.setNormals(vectors(normals));
    }
  }

  render(g3d: Graphics3D, turn: Transform): void {
    g3d.clear(this.background);
    g3d.resetLights();
    g3d.addLight(this.light, along(50));
    g3d.setCamera(this.camera, this.cameraPlace);
    g3d.render(this.vertices, this.triangles, this.appearance, turn);
  }
}

export function createTutorialScenes(aspect: number): Scene[] {
  return [
    new TutorialScene('Two sides', aspect, [6]),
    new TutorialScene('Three sides', aspect, [6, 3]),
    new TutorialScene('Lit, regular normals', aspect, [6, 3], REGULAR_NORMALS),
    new TutorialScene('Lit, odd normals', aspect, [6, 3], ODD_NORMALS),
  ];
}
