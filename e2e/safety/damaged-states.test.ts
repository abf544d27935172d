import fc from 'fast-check';
import { deflateSync, inflateSync, strFromU8, strToU8 } from 'fflate';
import { beforeAll, describe, expect, it } from 'vitest';
import { launchJar } from '../../src/api/launch/launch.ts';
import { captureState } from '../../src/api/state/capture.ts';
import { resumeState } from '../../src/api/state/resume.ts';
import { decodeState, encodeState } from '../../src/api/state/state-file.ts';
import { crc32 } from '../../src/codecs/crc32.ts';
import { RefusalError } from '../../src/suite/suite.ts';
import { damagedBytes, damagedJson, fuzzRuns } from '../../src/testing/fuzz.ts';
import { createTestPhone } from '../../src/testing/test-phone.ts';
import { jarOf, suiteOf } from './jars.ts';

// The head, as docs/save-states.md has it.
const [CHECKSUM_AT, TEXT_LENGTH_AT, BODY_LENGTH_AT, HEAD_LENGTH] = [12, 16, 20, 24];

const suite = suiteOf(jarOf('state/busy'));
const screen = { width: 32, height: 32 };
let state;
let file;

beforeAll(async () => {
  const { device } = createTestPhone({ suite, screen });
  await launchJar(device, 0);
  await device.loop.runFor(200);
  state = captureState(device);
  file = encodeState(state);
  device.dispose();
});

function signed(bytes) {
  const copy = Buffer.from(bytes);
  copy.writeUInt32BE(crc32(copy.subarray(TEXT_LENGTH_AT)), CHECKSUM_AT);
  return copy;
}

function partsOf(bytes) {
  const body = inflateSync(bytes.subarray(HEAD_LENGTH));
  const textLength = Buffer.from(bytes).readUInt32BE(TEXT_LENGTH_AT);
  return { text: strFromU8(body.subarray(0, textLength)), runs: body.subarray(textLength) };
}

function fileOf(text, runs) {
  const body = Buffer.concat([strToU8(text), runs]);
  const bytes = Buffer.concat([file.subarray(0, HEAD_LENGTH), deflateSync(body, { level: 0 })]);
  bytes.writeUInt32BE(body.length - runs.length, TEXT_LENGTH_AT);
  bytes.writeUInt32BE(body.length, BODY_LENGTH_AT);
  return signed(bytes);
}

/** The cause of the refusal, or else the exceptions of a short run. */
async function outcomeOf(getState) {
  const { device, heard } = createTestPhone({ suite, screen });
  try {
    await resumeState(device, { state: getState() });
    await device.loop.runFor(80);
    return heard.uncaught.join('\n');
  } catch (error) {
    if (!(error instanceof RefusalError)) throw error;
    return error.message;
  } finally {
    device.dispose();
  }
}

describe('a damaged save state with a right checksum runs or fails by cause', () => {
  const check = (files, runs) =>
    fc.assert(
      fc.asyncProperty(files, async (damaged) => {
        expect(await outcomeOf(() => decodeState(damaged))).not.toContain('The app was ended');
      }),
      { ...fuzzRuns(1, runs), endOnFailure: true },
    );

  it('with bytes changed', () => check(damagedBytes(file, TEXT_LENGTH_AT).map(signed), 50));

  it('with values changed', () => {
    const { text, runs } = partsOf(file);
    return check(
      damagedJson(text).map((damaged) => fileOf(damaged, runs)),
      100,
    );
  });
});

describe('a forged save state', () => {
  /** The state, in which `forge` makes the one frame of a thread that is to run. */
  function withFrame(forge) {
    const [shapes, nodes] = [[...state.graph.shapes], [...state.graph.nodes]];
    const add = (node) => [nodes.push(node) - 1];
    const object = (fields, type = 'Object') =>
      add([shapes.push({ type, fields: Object.keys(fields) }) - 1, ...Object.values(fields)]);
    const list = (...items) => add(['array', null, ...items]);

    const thread = nodes.findIndex(([shape]) => shapes[shape]?.type === 'java:Busy$Cruncher');
    const { fields } = shapes[nodes[thread][0]];
    const frames = list(object(forge({ add, object, list })));
    nodes[thread] = nodes[thread]
      .with(1 + fields.indexOf('frames'), frames)
      .with(1 + fields.indexOf('state'), 'runnable');
    return outcomeOf(() => ({ ...state, graph: { ...state.graph, shapes, nodes } }));
  }

  it("cannot call a method of one of the library's classes, which all players share", async () => {
    const outcome = await withFrame(({ add, object, list }) => ({
      kind: 'start',
      target: add(['class', 'java/lang/Object']),
      method: 'addMethod',
      args: list(object({ name: 'a', descriptor: '()V', key: 'a(globalThis.a = 1)' })),
    }));
    expect(outcome).toContain('has a part of the program among its data');
  });

  it.each(['constructor', '__defineGetter__', 'mI_V$0'])(
    'cannot queue a call of %s',
    async (method) => {
      const outcome = await withFrame(({ object, list }) => ({
        kind: 'start',
        target: object({}),
        method,
        args: list(),
      }));
      expect(outcome).toContain('VerifyError');
    },
  );

  it('cannot pass text to compiled code as a number', async () => {
    const outcome = await withFrame(({ add, list }) => ({
      kind: 'library',
      method: add(['method', 'Busy', 'nap', '(I)V']),
      args: list('constructor'),
    }));
    expect(outcome).toBe('java.lang.VerifyError: The bytecode uses a value as another type.');
  });
});
