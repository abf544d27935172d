import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { type AudioPort, type Cue, cueAt } from '../../device/ports/audio.ts';
import { loadSuite } from '../../suite/load.ts';
import { createTestPhone } from '../../testing/test-phone.ts';
import { launchJar } from '../launch/launch.ts';
import { playInputs } from '../launch/timed-input.ts';
import { PhoneInput } from '../lcdui/input.ts';
import { captureState } from '../state/capture.ts';
import { resumeState } from '../state/resume.ts';
import { decodeState, encodeState } from '../state/state-file.ts';

const jar = readFileSync(
  new URL('../../../e2e/midlets/media/jukebox/jukebox.jar', import.meta.url),
);

function createPhone() {
  const cues: Cue[] = [];
  const ignore = () => {};
  const audio: AudioPort = {
    play: (_, cue) => cues.push(cue),
    prepare: ignore,
    setGain: ignore,
    stop: ignore,
    stopAll: ignore,
    sendMidi: ignore,
  };
  const phone = createTestPhone({
    suite: loadSuite({ jar, fileName: 'jukebox.jar' }),
    host: { audio },
  });
  const sounding = () => cues.flatMap((cue) => cueAt(cue, phone.device.clock.time) ?? []);
  return { ...phone, sounding };
}

it('a save state goes on with the sounds that were playing, and their events', async () => {
  const original = createPhone();
  await launchJar(original.device, 0);
  const inputs = (['NUM8', 'NUM6', 'NUM2'] as const).map((key, index) => ({
    at: 100 * index + 50,
    key,
  }));
  await playInputs(original.device, new PhoneInput(original.device), inputs, 400);
  const state = decodeState(encodeState(captureState(original.device)));

  const resumed = createPhone();
  await resumeState(resumed.device, { state });
  expect(resumed.sounding().map(({ clip }) => clip.kind)).toEqual(['sampled', 'midi', 'tones']);
  expect(resumed.sounding()).toEqual(original.sounding());
  await resumed.device.loop.runFor(500);
  expect(resumed.heard).toMatchObject({ out: 'end\n', uncaught: [] });
});
