import type { SpessaSynthProcessor } from 'spessasynth_core';
import {
  CHANNELS,
  CONTROL_CHANGE,
  CONTROLLER,
  DRUM_CHANNEL,
  NOTE_ON,
  PROGRAM_CHANGE,
  unpackMessage,
} from '../../codecs/sound/midi-messages.ts';

const RHYTHM_BANK = 0x78;
/** In General MIDI this program is a telephone's bell, which would ring all through the song. */
const VIBRATOR = { bank: 0x79, bankLow: 6, program: 124 };

/** Feeds a synthesiser that has just been reset, and adds the banks of SP-MIDI, which it lacks. */
export class PhoneBanks {
  private readonly synthesiser: SpessaSynthProcessor;
  private readonly channels = Array.from({ length: CHANNELS }, () => ({
    bank: 0,
    bankLow: 0,
    isVibrator: false,
  }));

  constructor(synthesiser: SpessaSynthProcessor) {
    this.synthesiser = synthesiser;
  }

  send(message: number): void {
    const [status, first, second] = unpackMessage(message);
    const command = status & 0xf0;
    const number = status & 0x0f;
    const channel = this.channels[number]!;
    if (command === NOTE_ON && second > 0 && channel.isVibrator) return;
    if (command === CONTROL_CHANGE && first === CONTROLLER.bank) channel.bank = second;
    if (command === CONTROL_CHANGE && first === CONTROLLER.bankLow) channel.bankLow = second;
    if (command === PROGRAM_CHANGE) this.enterBank(number, first);
    this.synthesiser.processMessage([status, first, second]);
  }

  /** A choice of bank takes effect with the next choice of program. */
  private enterBank(number: number, program: number): void {
    const channel = this.channels[number]!;
    const { bank, bankLow } = channel;
    channel.isVibrator =
      bank === VIBRATOR.bank && bankLow === VIBRATOR.bankLow && program === VIBRATOR.program;

    const voices = this.synthesiser.midiChannels[number]!;
    const isRhythm = bank === RHYTHM_BANK || number === DRUM_CHANNEL;
    if (voices.drumChannel !== isRhythm) voices.setDrums(isRhythm);
  }
}
