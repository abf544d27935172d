import { ByteCursor } from '../../../codecs/sound/chunks.ts';
import {
  CHANNELS,
  CONTROL_CHANGE,
  CONTROLLER,
  hasTwoDataBytes,
  NOTE_ON,
  packMessage,
  PROGRAM_CHANGE,
  settingOf,
  SYSTEM_EXCLUSIVE,
  unpackMessage,
} from '../../../codecs/sound/midi-messages.ts';
import { IllegalArgumentException, IllegalStateException } from '../../../vm/runtime/exceptions.ts';
import { type Bytes, unsignedBytes } from '../../io/bytes.ts';
import { checkBetween, checkGiven } from '../checks.ts';
import { MediaException } from '../exceptions.ts';
import { Player } from '../player.ts';
import { ClipControl } from './controls.ts';

const END_OF_EXCLUSIVE = 0xf7;
const DEFAULT_CHANNEL_VOLUME = 100;
const MAX_BANK = 16_383;

/** Plays a MIDI player's synthesiser directly. */
export class MIDIControl extends ClipControl {
  static readonly NOTE_ON = NOTE_ON;
  static readonly CONTROL_CHANGE = CONTROL_CHANGE;

  shortMidiEvent(type: number, data1: number, data2: number): void {
    this.requirePrefetched();
    checkBetween('type', type, 0x80, 0xff);
    if (type === SYSTEM_EXCLUSIVE || type === END_OF_EXCLUSIVE) {
      throw new IllegalArgumentException('A system exclusive message is not a short event.');
    }
    checkBetween('first data byte', data1, 0, 127);
    checkBetween('second data byte', data2, 0, 127);
    if (type < SYSTEM_EXCLUSIVE) this.player.playback.sendMidi(packMessage(type, data1, data2));
  }

  /** Sends the channel messages among the bytes. The synthesiser has no use for the others. */
  longMidiEvent(data: Bytes, offset: number, length: number): number {
    this.requirePrefetched();
    checkBetween('offset', offset, 0, checkGiven('data', data).length);
    checkBetween('length', length, 0, data.length - offset);
    const cursor = new ByteCursor(unsignedBytes(data, offset, length));
    let status = SYSTEM_EXCLUSIVE;
    while (cursor.hasMore) {
      const byte = cursor.byte();
      if (byte >= 0x80) status = byte;
      else if (status < SYSTEM_EXCLUSIVE) {
        const second = hasTwoDataBytes(status) ? cursor.byte() : 0;
        this.player.playback.sendMidi(packMessage(status, byte, second));
      }
    }
    return length;
  }

  /** A bank of -1 is the default one. */
  setProgram(channel: number, bank: number, program: number): void {
    this.checkChannel(channel);
    checkBetween('bank', bank, -1, MAX_BANK);
    checkBetween('program', program, 0, 127);
    const number = Math.max(0, bank);
    this.shortMidiEvent(CONTROL_CHANGE | channel, CONTROLLER.bank, number >> 7);
    this.shortMidiEvent(CONTROL_CHANGE | channel, CONTROLLER.bankLow, number & 0x7f);
    this.shortMidiEvent(PROGRAM_CHANGE | channel, program, 0);
  }

  setChannelVolume(channel: number, volume: number): void {
    this.checkChannel(channel);
    checkBetween('volume', volume, 0, 127);
    this.shortMidiEvent(CONTROL_CHANGE | channel, CONTROLLER.volume, volume);
  }

  /** What the app last set or, failing that, what the song has set so far. */
  getChannelVolume(channel: number): number {
    this.checkChannel(channel);
    const { playback } = this.player;
    const { clip } = playback;
    const position = playback.position();
    const setting = packMessage(CONTROL_CHANGE | channel, CONTROLLER.volume);
    const isVolume = (message: number): boolean => settingOf(message) === setting;
    const written =
      clip.kind === 'midi'
        ? clip.messages.findLast((message, at) => clip.times[at]! <= position && isVolume(message))
        : undefined;
    const last = playback.midiSetup.findLast(isVolume) ?? written;
    return last === undefined ? DEFAULT_CHANNEL_VOLUME : unpackMessage(last)[2];
  }

  /** The bank is loaded only where there is sound, and an app must behave the same without. */
  isBankQuerySupported(): boolean {
    return false;
  }

  /** @internal What each of the optional queries does. */
  refuseBankQuery(): never {
    this.requirePrefetched();
    throw new MediaException('The sound bank cannot be queried.');
  }

  private checkChannel(channel: number): void {
    this.requirePrefetched();
    checkBetween('channel', channel, 0, CHANNELS - 1);
  }

  private requirePrefetched(): void {
    if (this.player.getState() < Player.PREFETCHED) {
      throw new IllegalStateException('The player is not prefetched.');
    }
  }
}
