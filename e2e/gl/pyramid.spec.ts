import { PNG } from 'pngjs';
import { expect, test, type KeyName, type Phone } from '../../src/playwright/index.ts';
import { add, lit, scale, type Vector } from './equations.ts';
import { expectColor } from './fixture.ts';

const [WIDTH, HEIGHT] = [240, 320];
/** The caption is above this row, and the soft keys' labels as far from the bottom. */
const MARGIN = 45;
const FOCAL_LENGTH = HEIGHT / 2 / Math.tan(Math.PI / 6);

const [APEX, EAST, NORTH, SOUTH, WEST] = [
  [0, 0, 10],
  [10, 0, 0],
  [0, 10, 0],
  [0, -10, 0],
  [-10, 0, 0],
];
const POSITIONS = [APEX, EAST, NORTH, SOUTH, WEST, APEX, SOUTH, EAST, APEX];
const REGULAR = [...POSITIONS.slice(0, 6), [1, -1, 1], [1, -1, 1], [1, -1, 1]];
const ODD = [
  [0, 1, 1],
  [-1, 0, 0],
  [1, 0, 1],
  [0, 1, -1],
  [-1, 0, 0],
  [1, 1, 1],
  [-1, 1, 1],
  [1, -1, 1],
  [1, 1, -1],
];
const TRIANGLES = [
  [0, 1, 2],
  [2, 1, 3],
  [2, 3, 4],
  [4, 3, 5],
  [6, 7, 8],
];
const SCENES = [
  { name: 'two sides', triangles: TRIANGLES.slice(0, 4), distance: 100 },
  { name: 'three sides', triangles: TRIANGLES, distance: 100 },
  { name: 'regular normals', triangles: TRIANGLES, distance: 25, normals: REGULAR },
  { name: 'odd normals', triangles: TRIANGLES, distance: 25, normals: ODD },
];
const TURNS: KeyName[] = ['RIGHT', 'RIGHT', 'UP'];

type Turn = (vector: Vector) => Vector;

/** What `TURNS` do, each after the last: 20° about y, of what is turned 10° about -x. */
const turned: Turn = ([x, y, z]) => {
  const [a, b] = [-10, 20].map((degrees) => (degrees * Math.PI) / 180);
  const tipped = y * Math.sin(a) + z * Math.cos(a);
  const height = y * Math.cos(a) - z * Math.sin(a);
  return [x * Math.cos(b) + tipped * Math.sin(b), height, tipped * Math.cos(b) - x * Math.sin(b)];
};

/** Gives the colour at a point of the screen, or nothing if it is too near an edge to tell. */
function modelOf({ triangles, distance, normals }: (typeof SCENES)[number], turn: Turn) {
  const material = { colors: [0x333333, 0xcccccc, 0, 0], shininess: 100 };
  const lamp = {
    mode: 'OMNI',
    color: 0xffffff,
    intensity: 2,
    position: [0, 0, 50 - distance],
  } as const;
  const vertices = POSITIONS.map((position, i) => {
    const eye = add(turn(position), [0, 0, -distance]);
    return {
      x: WIDTH / 2 + (FOCAL_LENGTH * eye[0]) / -eye[2],
      y: HEIGHT / 2 - (FOCAL_LENGTH * eye[1]) / -eye[2],
      depth: -eye[2],
      color: normals ? lit(eye, turn(normals[i]), material, [lamp]) : [1, 1, 1],
    };
  });

  return (x: number, y: number): Vector | undefined => {
    for (const corners of triangles.map((triangle) => triangle.map((i) => vertices[i]))) {
      const sides = corners.map((_, i) => {
        const [from, to] = [corners[(i + 1) % 3], corners[(i + 2) % 3]];
        const area = (to.y - from.y) * (x - from.x) - (to.x - from.x) * (y - from.y);
        return { area, inside: area / Math.hypot(to.x - from.x, to.y - from.y) };
      });
      const nearest = Math.min(...sides.map(({ inside }) => inside));
      if (nearest < -0.1) continue;
      if (nearest < 0.1) return undefined;
      const weights = sides.map(({ area }, i) => area / corners[i].depth);
      const sum = corners.map(({ color }, i) => scale(color, weights[i])).reduce(add);
      return scale(sum, 1 / (weights[0] + weights[1] + weights[2]));
    }
    return [0, 0, 0];
  };
}

function expectScene(screenshot: Buffer, scene: (typeof SCENES)[number], turn: Turn) {
  const { data } = PNG.sync.read(screenshot);
  const model = modelOf(scene, turn);
  let worst = { error: -1, actual: [0], expected: [0] as Vector, label: '' };
  for (let y = MARGIN; y < HEIGHT - MARGIN; y++) {
    for (let x = 0; x < WIDTH; x++) {
      const expected = model(x + 0.5, y + 0.5);
      const actual = [...data.subarray(4 * (y * WIDTH + x), 4 * (y * WIDTH + x) + 3)];
      const error = Math.abs(actual[0] - 255 * (expected?.[0] ?? NaN));
      if (expected && error > worst.error) worst = { error, actual, expected, label: `${x}, ${y}` };
    }
  }
  // A GPU moves each vertex to a sixteenth of a pixel, which shows in a thin triangle.
  expectColor(worst.actual, worst.expected, `${scene.name} at ${worst.label}`, 2);
}

/** Each scene as it starts, and after `TURNS`. */
async function tour(phone: Phone): Promise<Buffer[]> {
  const screenshots: Buffer[] = [];
  for (const _ of SCENES) {
    screenshots.push(await phone.screenshot());
    for (const key of TURNS) await phone.press(key);
    screenshots.push(await phone.screenshot());
    await phone.press('FIRE');
  }
  expect((await phone.report()).uncaught).toEqual([]);
  return screenshots;
}

test('the pyramid has its computed outline and colours, in TypeScript and as a jar', async ({
  phone,
}) => {
  await phone.launch('examples/pyramid', { screen: '240x320' });
  await phone.advance(100);
  expect(await phone.screenshot()).toMatchSnapshot('pyramid.png');
  await phone.press('FIRE');
  const fromTypeScript = await tour(phone);
  await phone.launch('e2e/midlets/m3g/pyramid/pyramid.jar', { screen: '240x320' });
  await phone.advance(100);
  const fromJava = await tour(phone);

  SCENES.forEach((scene, i) => {
    expectScene(fromJava[2 * i], scene, (vector) => vector);
    expectScene(fromJava[2 * i + 1], scene, turned);
  });
  expect(fromTypeScript.map((png, i) => png.equals(fromJava[i]))).toEqual(new Array(8).fill(true));
});
