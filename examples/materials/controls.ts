import type { Studio } from './studio.ts';

type Rgb = [number, number, number];

/** One line of the panel: a choice among values, each with a label. */
export class Control<T> {
  readonly name: string;
  private readonly choices: [label: string, value: T][];
  private index: number;

  constructor(name: string, choices: [label: string, value: T][], index = 0) {
    this.name = name;
    this.choices = choices;
    this.index = index;
  }

  get label(): string {
    return this.choices[this.index]![0];
  }

  get value(): T {
    return this.choices[this.index]![1];
  }

  step(by: number): void {
    this.index = (this.index + by + this.choices.length) % this.choices.length;
  }
}

function numbers(name: string, values: number[], initial: number): Control<number> {
  const choices = values.map((value): [string, number] => [String(value), value]);
  return new Control(name, choices, values.indexOf(initial));
}

function toggle(name: string, isOn: boolean): Control<boolean> {
  const choices: [string, boolean][] = [
    ['off', false],
    ['on', true],
  ];
  return new Control(name, choices, Number(isOn));
}

const CHECKS = /* glsl */ `
vec3 computePixel(Pixel pixel) {
  vec2 cell = floor(pixel.uv * vec2(16.0, 8.0));
  return pixel.color * (mod(cell.x + cell.y, 2.0) == 0.0 ? 1.0 : 0.45);
}`;

const HAMMERED = /* glsl */ `
vec3 computePixel(Pixel pixel) {
  vec3 place = vec3(pixel.uv * vec2(48.0, 20.0), 0.5);
  vec3 bump = vec3(noise(place), noise(place + 9.0), 0.0);
  return lookUp(normalize(pixel.normal + 0.5 * bump));
}`;

export const controls = {
  color: new Control<{ diffuse: Rgb; specular: Rgb }>('Colour', [
    ['gold', { diffuse: [0.75, 0.5, 0.1], specular: [1, 0.9, 0.65] }],
    ['ruby', { diffuse: [0.8, 0.05, 0.12], specular: [1, 1, 1] }],
    ['jade', { diffuse: [0.15, 0.65, 0.45], specular: [0.6, 0.7, 0.6] }],
    ['steel', { diffuse: [0.25, 0.27, 0.32], specular: [0.9, 0.95, 1] }],
    ['chalk', { diffuse: [0.85, 0.85, 0.85], specular: [0, 0, 0] }],
  ]),
  lights: numbers('Lights', [1, 2, 3, 4, 6, 8], 3),
  shininess: numbers('Shininess', [2, 5, 10, 20, 40, 80], 20),
  falloff: numbers('Falloff', [0.5, 1, 2, 4], 1),
  noise: numbers('Noise', [0, 0.25, 0.5, 1], 0),
  anisotropic: toggle('Anisotropic', false),
  pattern: new Control<string | null>('Pattern', [
    ['none', null],
    ['checks', CHECKS],
    ['dents', HAMMERED],
  ]),
  opacity: numbers('Opacity', [0.25, 0.5, 0.75, 1], 1),
  tableMode: toggle('Table', true),
  cells: numbers('Cells', [8, 16, 32, 64, 128, 256], 128),
};

export function applyControls(studio: Studio): void {
  const { material } = studio;
  const { diffuse, specular } = controls.color.value;
  // A brushed surface catches light from all sides and spreads its highlights thin.
  const isBrushed = controls.anisotropic.value;
  const [red, green, blue] = diffuse.map((value) => (isBrushed ? value / 4 : value)) as Rgb;
  const shininess = controls.shininess.value / (isBrushed ? 8 : 1);
  material.tableMode = controls.tableMode.value;
  material.anisotropic = isBrushed;
  material.noiseF = 5;
  material.noiseA = controls.noise.value;
  material.pixelShader = controls.pattern.value;
  material
    .setDiffuse(red, green, blue, controls.falloff.value)
    .setSpecular(...specular, shininess)
    .setAmbient(0.06, 0.05, 0.08)
    .setTransparency(controls.opacity.value)
    .initTable(Math.log2(controls.cells.value));
  studio.useLights(controls.lights.value);
}
