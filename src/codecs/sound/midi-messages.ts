// MIDI channel messages, each packed into one number: status, first data byte, second data byte.
import type { MidiClip } from './clip.ts';

export const NOTE_OFF = 0x80;
export const NOTE_ON = 0x90;
export const CONTROL_CHANGE = 0xb0;
export const PROGRAM_CHANGE = 0xc0;
const CHANNEL_PRESSURE = 0xd0;
export const SYSTEM_EXCLUSIVE = 0xf0;

export const CHANNELS = 16;
export const DRUM_CHANNEL = 9;
export const CONTROLLER = {
  bank: 0,
  modulation: 1,
  volume: 7,
  pan: 10,
  expression: 11,
  bankLow: 32,
  sustain: 64,
  allSoundOff: 120,
  allNotesOff: 123,
} as const;

export const MIDI_TYPE = 'audio/midi';

export const EMPTY_SONG: MidiClip = {
  kind: 'midi',
  contentType: MIDI_TYPE,
  duration: 0,
  messages: new Uint32Array(),
  times: new Float64Array(),
  tempos: [],
};

export interface TimedMessage {
  readonly time: number;
  readonly message: number;
}

export function packMessage(status: number, first: number, second = 0): number {
  return (status << 16) | ((first & 0x7f) << 8) | (second & 0x7f);
}

export function unpackMessage(message: number): [status: number, first: number, second: number] {
  return [message >> 16, (message >> 8) & 0x7f, message & 0x7f];
}

export function hasTwoDataBytes(status: number): boolean {
  const command = status & 0xf0;
  return command !== PROGRAM_CHANGE && command !== CHANNEL_PRESSURE;
}

/** Whether the message changes how a channel sounds, as against being about one note. */
export function isSetting(message: number): boolean {
  return message >> 16 >= CONTROL_CHANGE;
}

/** `events` are in order of time. */
export function songOf(events: readonly TimedMessage[], facts: Partial<MidiClip>): MidiClip {
  return {
    ...EMPTY_SONG,
    messages: Uint32Array.from(events, ({ message }) => message),
    times: Float64Array.from(events, ({ time }) => time),
    ...facts,
  };
}

/** What a message sets: the message without its value. */
export function settingOf(message: number): number {
  const [status, first] = unpackMessage(message);
  return packMessage(status, (status & 0xf0) === CONTROL_CHANGE ? first : 0);
}
