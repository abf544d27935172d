// The two notations of SMAF scores, turned into MIDI. General MIDI stands in for their FM voices.
import { ByteCursor } from './chunks.ts';
import { checkEventCount } from './clip.ts';
import {
  CONTROL_CHANGE,
  CONTROLLER,
  DRUM_CHANNEL,
  hasTwoDataBytes,
  NOTE_OFF,
  NOTE_ON,
  packMessage,
  PROGRAM_CHANGE,
  SYSTEM_EXCLUSIVE,
  type TimedMessage,
} from './midi-messages.ts';

/** Milliseconds in a step of the wait before an event, and in a step of a note's length. */
interface Steps {
  readonly duration: number;
  readonly gate: number;
}

/** One of the four voices of a handy-phone track. */
interface Part {
  readonly channel: number;
  octaveShift: number;
  program: number;
  isDrum: boolean;
}

const ESCAPE = 0xff;
const END_OF_SEQUENCE = 0x2f;
const DEFAULT_VELOCITY = 64;
const HANDY_PHONE_VELOCITY = 100;
const HANDY_PHONE_LOWEST_NOTE = 36;
const MOBILE_DRUM_BANK = 0x7d;
const CONTROL = { program: 0, bank: 1, octaveShift: 2 };
/** The handy-phone controls that MIDI has too. */
const CONTROLLERS: Readonly<Record<number, number>> = {
  3: CONTROLLER.modulation,
  7: CONTROLLER.volume,
  10: CONTROLLER.pan,
  11: CONTROLLER.expression,
};

/** A number of one or two bytes, where the second form starts at 128. */
function shortQuantity(cursor: ByteCursor): number {
  const first = cursor.byte();
  return first < 0x80 ? first : (((first & 0x7f) + 1) << 7) | (cursor.byte() & 0x7f);
}

export class Score {
  duration = 0;
  noteCount = 0;
  private readonly events: TimedMessage[] = [];
  private time = 0;

  inOrder(): TimedMessage[] {
    return this.events.toSorted((a, b) => a.time - b.time);
  }

  addHandyPhoneTrack(sequence: Uint8Array, steps: Steps, track: number): void {
    const cursor = new ByteCursor(sequence);
    const parts = [0, 1, 2, 3].map((voice): Part => {
      const index = (4 * track + voice) % 15;
      const channel = index < DRUM_CHANNEL ? index : index + 1;
      return { channel, octaveShift: 0, program: 0, isDrum: false };
    });

    for (this.time = 0; cursor.hasMore;) {
      this.wait(shortQuantity(cursor) * steps.duration);
      const first = cursor.byte();
      if (first === ESCAPE) {
        if (cursor.byte() !== 0) cursor.take(cursor.byte());
      } else if (first !== 0) {
        this.handyPhoneNote(parts[first >> 6]!, first, shortQuantity(cursor) * steps.gate);
      } else {
        const second = cursor.byte();
        if (second === 0) return;
        this.handyPhoneControl(parts[second >> 6]!, second & 0x3f, cursor);
      }
    }
  }

  addMobileTrack(sequence: Uint8Array, steps: Steps): void {
    const cursor = new ByteCursor(sequence);
    const velocities = new Map<number, number>();
    const drums = new Set([DRUM_CHANNEL]);

    for (this.time = 0; cursor.hasMore;) {
      this.wait(cursor.quantity() * steps.duration);
      const status = cursor.byte();
      const channel = status & 15;
      if (status < NOTE_OFF || (status === ESCAPE && cursor.byte() === END_OF_SEQUENCE)) return;
      if (status === SYSTEM_EXCLUSIVE) cursor.take(cursor.quantity());
      if (status >= SYSTEM_EXCLUSIVE) continue;

      const first = cursor.byte();
      const command = status & 0xf0;
      if (command <= NOTE_ON) {
        // Both commands start a note; the first keeps the channel's last velocity.
        if (command === NOTE_ON) velocities.set(channel, cursor.byte());
        const velocity = velocities.get(channel) ?? DEFAULT_VELOCITY;
        const length = cursor.quantity() * steps.gate;
        this.note(drums.has(channel) ? DRUM_CHANNEL : channel, first, velocity, length);
        continue;
      }
      const second = hasTwoDataBytes(status) ? cursor.byte() : 0;
      const isBank = command === CONTROL_CHANGE && first === CONTROLLER.bank;
      if (!isBank) this.add(packMessage(status, first, second));
      else if (second === MOBILE_DRUM_BANK) drums.add(channel);
    }
  }

  private handyPhoneNote(part: Part, code: number, length: number): void {
    const octave = ((code >> 4) & 3) + part.octaveShift;
    const note = HANDY_PHONE_LOWEST_NOTE + 12 * octave + (code & 15);
    // In a drum bank, the program is the drum.
    if (part.isDrum) this.note(DRUM_CHANNEL, part.program, HANDY_PHONE_VELOCITY, length);
    else this.note(part.channel, note, HANDY_PHONE_VELOCITY, length);
  }

  private handyPhoneControl(part: Part, code: number, cursor: ByteCursor): void {
    const type = code & 15;
    const change = (controller: number, value: number): void =>
      this.add(packMessage(CONTROL_CHANGE | part.channel, controller, value));
    // The short forms hold a value from 1 to 14 in place of the type.
    if (code < 0x10) change(CONTROLLER.expression, type <= 1 ? 0 : Math.min(127, 15 + 8 * type));
    if (code < 0x30) return;

    const value = cursor.byte();
    if (type === CONTROL.bank) part.isDrum = value >= 0x80;
    if (type === CONTROL.octaveShift) part.octaveShift = value & 0x80 ? -(value & 7) : value & 7;
    if (type in CONTROLLERS) change(CONTROLLERS[type]!, value);
    if (type === CONTROL.program) {
      part.program = value;
      this.add(packMessage(PROGRAM_CHANGE | part.channel, value));
    }
  }

  private wait(milliseconds: number): void {
    this.time += milliseconds;
    this.duration = Math.max(this.duration, this.time);
  }

  private note(channel: number, note: number, velocity: number, length: number): void {
    if (length === 0 || note < 0 || note > 127) return;
    this.noteCount += 1;
    this.add(packMessage(NOTE_ON | channel, note, velocity));
    this.add(packMessage(NOTE_OFF | channel, note), this.time + length);
  }

  private add(message: number, time = this.time): void {
    checkEventCount(this.events.push({ time, message }));
    this.duration = Math.max(this.duration, time);
  }
}
