import { type BasicSoundBank, SpessaSynthProcessor } from 'spessasynth_core';
import type { MidiClip } from '../../codecs/sound/clip.ts';
import {
  CHANNELS,
  CONTROL_CHANGE,
  CONTROLLER,
  isSetting,
  packMessage,
} from '../../codecs/sound/midi-messages.ts';
import type { Cue } from '../../device/ports/audio.ts';
import { PhoneBanks } from './phone-banks.ts';
import type { Channels } from './stream.ts';

/** The most that the synthesiser makes at a time, and so the grain of its timing. */
const BLOCK_FRAMES = 128;
const POLYPHONY = 64;
/** Brings a typical tune near the loudness of tones and recordings, short of clipping. */
const GAIN = 2;
/** A synthesiser that has nothing to play waits this long for the app to send it more. */
const LINGER_MS = 1000;

export function createSynthesiser(bank: BasicSoundBank, sampleRate: number): SpessaSynthProcessor {
  // Phones played dry, and reverb would cost more than the notes do.
  const options = { effectsEnabled: false, eventsEnabled: false };
  const synthesiser = new SpessaSynthProcessor(sampleRate, options);
  synthesiser.setSystemParameter('voiceCap', POLYPHONY);
  synthesiser.setSystemParameter('gain', GAIN);
  synthesiser.soundBankManager.addSoundBank(bank, 'main');
  return synthesiser;
}

/** Turns a song into samples, from any point in it. */
export class SongRenderer {
  readonly synthesiser: SpessaSynthProcessor;
  private readonly banks: PhoneBanks;
  private readonly song: MidiClip;
  private readonly rate: number;
  private position: number;
  private passes: number;
  private next = 0;
  private silence = 0;

  constructor(synthesiser: SpessaSynthProcessor, cue: Cue & { clip: MidiClip }) {
    this.synthesiser = synthesiser;
    this.banks = new PhoneBanks(synthesiser);
    this.song = cue.clip;
    this.rate = cue.rate;
    this.position = cue.position;
    this.passes = cue.passes;

    synthesiser.stopAllChannels(true);
    synthesiser.reset();
    const semitones = Math.round(cue.pitch);
    synthesiser.setSystemParameter('keyShift', semitones);
    synthesiser.setSystemParameter('fineTune', 100 * (cue.pitch - semitones));
    // What is skipped sets programs, controllers and bends, but sounds no notes.
    const { messages, times } = this.song;
    for (; this.next < times.length && times[this.next]! < this.position; this.next++) {
      if (isSetting(messages[this.next]!)) this.send(messages[this.next]!);
    }
    for (const message of cue.midiSetup) this.send(message);
  }

  send(message: number): void {
    this.silence = 0;
    this.banks.send(message);
  }

  /** The next frames, or nothing once the last note has died away. */
  render(frames: number): Channels | undefined {
    if (this.silence >= LINGER_MS) return undefined;
    const left = new Float32Array(frames);
    const right = new Float32Array(frames);
    for (let at = 0; at < frames; at += BLOCK_FRAMES) {
      const count = Math.min(BLOCK_FRAMES, frames - at);
      const milliseconds = (1000 * count) / this.synthesiser.sampleRate;
      if (this.passes > 0) this.advance(milliseconds * this.rate);
      this.synthesiser.process(left, right, at, count);
      if (this.passes === 0 && this.synthesiser.voiceCount === 0) this.silence += milliseconds;
    }
    return [left, right];
  }

  private advance(milliseconds: number): void {
    const { messages, times, duration } = this.song;
    this.position += milliseconds;
    for (; this.next < times.length && times[this.next]! < this.position; this.next++) {
      this.send(messages[this.next]!);
    }
    if (this.position <= duration) return;

    this.passes -= 1;
    this.position = duration > 0 ? this.position % duration : 0;
    this.next = 0;
    for (let channel = 0; channel < CHANNELS; channel++) {
      this.send(packMessage(CONTROL_CHANGE | channel, CONTROLLER.sustain, 0));
      this.send(packMessage(CONTROL_CHANGE | channel, CONTROLLER.allNotesOff, 0));
    }
  }
}
