import { type BasicSoundBank, SoundBankLoader, type SpessaSynthProcessor } from 'spessasynth_core';
import type { MidiClip } from '../../codecs/sound/clip.ts';
import type { Cue } from '../../device/ports/audio.ts';
import { serve } from './serve.ts';
import { createSynthesiser, SongRenderer } from './song-renderer.ts';
import type { Channels } from './stream.ts';

/** Only workers have it. */
declare const FileReaderSync: new () => { readAsArrayBuffer(blob: Blob): ArrayBuffer };

const MAX_IDLE_SYNTHESISERS = 4;

export type SynthesiserRequest =
  | { type: 'load'; bank: Blob }
  | { type: 'open'; id: number; cue: Cue & { clip: MidiClip }; sampleRate: number }
  | { type: 'render'; id: number; frames: number; messages: number[] }
  | { type: 'close'; id: number };

let bank: BasicSoundBank;
const songs = new Map<number, SongRenderer>();
/** Each song has channels of its own, so a jingle cannot change a tune's instruments. */
const idle: SpessaSynthProcessor[] = [];

function takeSynthesiser(sampleRate: number): SpessaSynthProcessor {
  const used = idle.pop();
  return used?.sampleRate === sampleRate ? used : createSynthesiser(bank, sampleRate);
}

serve((request: SynthesiserRequest): Channels | undefined => {
  if (request.type === 'load') {
    bank = SoundBankLoader.fromArrayBuffer(new FileReaderSync().readAsArrayBuffer(request.bank));
    return undefined;
  }
  const song = songs.get(request.id);
  if (request.type === 'render') {
    for (const message of request.messages) song?.send(message);
    return song?.render(request.frames);
  }
  if (request.type === 'open') {
    songs.set(request.id, new SongRenderer(takeSynthesiser(request.sampleRate), request.cue));
  } else if (song !== undefined) {
    songs.delete(request.id);
    if (idle.length < MAX_IDLE_SYNTHESISERS) idle.push(song.synthesiser);
  }
  return undefined;
});
