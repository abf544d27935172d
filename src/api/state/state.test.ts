import { readFileSync } from 'node:fs';
import { inflateRawSync } from 'node:zlib';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { MemoryStorage } from '../../device/storage/memory-storage.ts';
import { loadSuite } from '../../suite/load.ts';
import { RefusalError } from '../../suite/suite.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { launchJar } from '../launch/launch.ts';
import { playInputs } from '../launch/timed-input.ts';
import { PhoneInput } from '../lcdui/input.ts';
import { captureState } from './capture.ts';
import { resumeState } from './resume.ts';
import { REWIND_SPAN_MS, Rewinder } from './rewinder.ts';
import { decodeState, encodeState } from './state-file.ts';

function suiteOf(folder) {
  const fileName = `${folder.split('/')[1]}.jar`;
  const jar = readFileSync(new URL(`../../../e2e/midlets/${folder}/${fileName}`, import.meta.url));
  return loadSuite({ jar, fileName });
}

const busy = suiteOf('state/busy');

async function start(suite, host = {}) {
  const phone = createTestPhone({ suite, host });
  await launchJar(phone.device, 0);
  return phone;
}

async function resume(suite, resumption, host = {}) {
  const phone = createTestPhone({ suite, host });
  await resumeState(phone.device, resumption);
  return phone;
}

/** Presses the keys, and gives all that a user could tell apart. */
async function play({ device, heard }, keys, duration) {
  heard.out = '';
  const inputs = keys.map((key, index) => ({ at: 10 + index * 120, key }));
  await playInputs(device, new PhoneInput(device), inputs, duration);
  const pixels = Buffer.from(device.screen.readPixels().slice().buffer).toString('base64');
  return {
    pixels,
    out: heard.out,
    uncaught: heard.uncaught,
    frames: device.frames,
    time: device.clock.time,
  };
}

describe('a save state', () => {
  it.each([0, 1, 137, 420, 1013, 1777])(
    'taken after %i ms goes on as the app itself does',
    async (time) => {
      const original = await start(busy);
      await play(original, ['LEFT'], time);
      const file = encodeState(captureState(original.device));
      const expected = await play(original, ['RIGHT', 'RIGHT'], 800);

      expect(expected.uncaught).toEqual([]);
      expect(expected.out).toContain('record 2');
      expect(
        await play(await resume(busy, { state: decodeState(file) }), ['RIGHT', 'RIGHT'], 800),
      ).toEqual(expected);
    },
  );

  it('keeps a form with its focus and its items', async () => {
    const form = suiteOf('lcdui/every-item');
    const original = await start(form);
    await play(original, ['DOWN', 'DOWN', 'FIRE', 'DOWN'], 600);
    const state = decodeState(encodeState(captureState(original.device)));
    const keys = ['DOWN', 'NUM2', 'DOWN', 'SOFT1'];

    expect(await play(await resume(form, { state }), keys, 600)).toEqual(
      await play(original, keys, 600),
    );
  });

  it('holds the same whether or not it is compressed', async () => {
    const original = await start(busy);
    await play(original, ['LEFT'], 200);
    const state = captureState(original.device);
    const bodyOf = (compress) => inflateRawSync(encodeState(state, { compress }).subarray(24));

    expect(bodyOf(false).equals(bodyOf(true))).toBe(true);
  });

  it('can be resumed twice, as it shares nothing with a running app', async () => {
    const original = await start(busy);
    await play(original, [], 200);
    const state = captureState(original.device);
    const first = await play(await resume(busy, { state }), ['LEFT'], 200);

    expect(await play(await resume(busy, { state }), ['LEFT'], 200)).toEqual(first);
  });
});

describe('records that are newer than a state', () => {
  async function resumeAfterAnotherKey(onNewerRecords) {
    const storage = new MemoryStorage();
    const original = await start(busy, { storage });
    await play(original, ['LEFT'], 200);
    const state = captureState(original.device);
    await play(original, ['LEFT'], 200);
    return (await play(await resume(busy, { state, onNewerRecords }, { storage }), ['LEFT'], 200))
      .out;
  }

  it('are kept unless the user says otherwise', async () => {
    expect(await resumeAfterAnotherKey(undefined)).toBe('record 3\n');
  });

  it("give way to the state's when the user says so", async () => {
    expect(await resumeAfterAnotherKey(async () => 'restore')).toBe('record 2\n');
  });
});

describe('a state that cannot be used', () => {
  let state;
  let file;
  beforeAll(async () => {
    const original = await start(busy);
    await play(original, ['LEFT'], 200);
    state = captureState(original.device);
    file = encodeState(state);
  });

  it('names the other app that it is from', async () => {
    await expect(resume(suiteOf('lcdui/every-item'), { state })).rejects.toThrow(
      'from another app, busy',
    );
  });

  it('says that it is from a newer release', () => {
    expect(() => decodeState(file.with(11, 2))).toThrow('newer release (format 2)');
  });

  it('says that it is no state at all', () => {
    expect(() => decodeState(new TextEncoder().encode('MIDlet-Name: Some other file'))).toThrow(
      'not a save state',
    );
  });

  it('is refused wherever it is cut or changed', () => {
    const damage = (place, isCut) =>
      isCut ? file.slice(0, place) : file.with(place, file[place] ^ 0x10);
    fc.assert(
      fc.property(fc.nat(file.length - 1), fc.boolean(), (place, isCut) => {
        expect(() => decodeState(damage(place, isCut))).toThrow(RefusalError);
      }),
      { seed: 1, numRuns: 200 },
    );
  });

  it('cannot put text where compiled code expects a number', async () => {
    const shape = state.graph.shapes.findIndex(({ type }) => type === 'java:Busy$Board');
    const field = state.graph.shapes[shape].fields.indexOf('Busy$Board.x:I');
    const nodes = state.graph.nodes.map((node) =>
      node[0] === shape ? node.with(field + 1, 'constructor') : node,
    );

    await expect(
      resume(busy, { state: { ...state, graph: { ...state.graph, nodes } } }),
    ).rejects.toThrow('wrong type for x');
  });
});

describe('the rewinder', () => {
  it('keeps the last 30 seconds, and forgets what came after the state that it goes back to', async () => {
    const rewinder = new Rewinder();
    const { device } = await start(suiteOf('lcdui/every-item'));
    for (let second = 0; second < 50; second++) {
      rewinder.noteFrame(device);
      await device.loop.runFor(1000);
    }

    const times = rewinder.states.map(({ header }) => header.time);
    expect(times.at(-1) - times[0]).toBeGreaterThanOrEqual(REWIND_SPAN_MS);
    expect(times.at(-1) - times[1]).toBeLessThan(REWIND_SPAN_MS);
    rewinder.rewindTo(rewinder.states[4]);
    expect(rewinder.states.map(({ header }) => header.time)).toEqual(times.slice(0, 5));
  });
});
