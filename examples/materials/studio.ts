import { Appearance, Background, Camera, Group, Light, LookupMaterial, World } from 'midlet-gl/m3g';
import { createTorus } from './torus.ts';

/** Colour, intensity, and a turn away from the camera's direction: degrees about an axis. */
const LIGHTS = [
  [0xffffff, 0.85, 45, -1, -1],
  [0x6090ff, 0.55, 75, 0.4, 1],
  [0xff7040, 0.45, 80, 1, -0.4],
  [0x60ffb0, 0.3, 80, -1, 0.7],
  [0xff60d0, 0.25, 60, 1, 0.6],
  [0xffe060, 0.25, 85, 0, -1],
  [0x60e0ff, 0.2, 30, 0, 1],
  [0xffffff, 0.15, 100, -1, 0],
] as const;

/** A ring with one lookup-table material, under lights that can be turned round it together. */
export class Studio {
  readonly world = new World();
  readonly material = new LookupMaterial();
  readonly lights = new Group();
  readonly ring;

  constructor(aspect: number) {
    const appearance = new Appearance();
    appearance.setMaterial(this.material);
    this.ring = createTorus(appearance);

    for (const [color, intensity, degrees, axisX, axisY] of LIGHTS) {
      const light = new Light();
      light.setColor(color);
      light.setIntensity(intensity);
      light.setOrientation(degrees, axisX, axisY, 0);
      this.lights.addChild(light);
    }

    const camera = new Camera();
    camera.setPerspective(35, aspect, 1, 20);
    camera.setTranslation(0, 0, 5.6);
    // The canvas draws the backdrop in 2D.
    const background = new Background();
    background.setColorClearEnable(false);
    for (const node of [this.ring, this.lights, camera]) this.world.addChild(node);
    this.world.setActiveCamera(camera);
    this.world.setBackground(background);
  }

  useLights(count: number): void {
    for (let i = 0; i < this.lights.getChildCount(); i++) {
      this.lights.getChild(i).setRenderingEnable(i < count);
    }
  }
}
