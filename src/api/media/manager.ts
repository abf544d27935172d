import { AMR_TYPE } from '../../codecs/sound/amr.ts';
import { AU_TYPE } from '../../codecs/sound/au.ts';
import { MIDI_TYPE } from '../../codecs/sound/midi-messages.ts';
import { MP3_TYPE } from '../../codecs/sound/mp3.ts';
import { SMAF_TYPE } from '../../codecs/sound/smaf.ts';
import { frequencyOf, TONE_SEQUENCE_TYPE, ToneWriter } from '../../codecs/sound/tones.ts';
import { WAV_TYPE } from '../../codecs/sound/wav.ts';
import { clamp } from '../../common/numbers.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Awaitable } from '../connector/awaitable.ts';
import { InputStream } from '../io/input-stream.ts';
import { beep } from './beep.ts';
import { CAMERA_TYPE } from './capture/capture-player.ts';
import { checkBetween, checkGiven } from './checks.ts';
import { MAX_LEVEL } from './controls/volume-control.ts';
import type { DataSource } from './data-source.ts';
import type { Player } from './player.ts';
import {
  FILE_PROTOCOLS,
  MIDI_DEVICE,
  playerOfLocator,
  playerOfSource,
  playerOfStream,
  TONE_DEVICE,
} from './sources.ts';
import { systemTimeBase, type TimeBase } from './time-base.ts';

/** With the other spellings that apps look for. */
const FILE_TYPES = [
  WAV_TYPE,
  'audio/wav',
  AU_TYPE,
  AMR_TYPE,
  MP3_TYPE,
  'audio/mp3',
  MIDI_TYPE,
  'audio/x-midi',
  'audio/mid',
  'audio/sp-midi',
  TONE_SEQUENCE_TYPE,
  SMAF_TYPE,
];

const TYPES_BY_PROTOCOL = new Map<string, readonly string[]>([
  ['device', [TONE_SEQUENCE_TYPE, MIDI_TYPE]],
  ['capture', [WAV_TYPE, CAMERA_TYPE]],
  ...FILE_PROTOCOLS.map((protocol) => [protocol, FILE_TYPES] as const),
]);

/** Makes players. */
export class Manager extends JavaObject {
  static readonly TONE_DEVICE_LOCATOR = TONE_DEVICE;
  static readonly MIDI_DEVICE_LOCATOR = MIDI_DEVICE;

  /** Reads the whole stream. The format is found from its bytes, whatever `type` says. */
  static createPlayer(stream: InputStream, type?: string | null): Player;
  /** @internal Only Java has data sources. */
  static createPlayer(source: DataSource): Player;
  static createPlayer(locator: `device:${string}` | `resource:${string}`): Player;
  /** Asks for permission, and switches the camera or the microphone on until `close`. */
  static createPlayer(locator: `capture:${string}`): Promise<Player>;
  static createPlayer(locator: string): Awaitable<Player>;
  static createPlayer(source: InputStream | DataSource | string): Awaitable<Player> {
    if (typeof source === 'string') return playerOfLocator(source);
    if (source instanceof InputStream) return playerOfStream(source);
    return playerOfSource(checkGiven('source of the media', source));
  }

  /** Starts a MIDI note for some milliseconds, at a volume from 0 to 100. */
  static playTone(note: number, duration: number, volume: number): void {
    checkBetween('note', note, 0, 127);
    checkBetween('duration', duration, 1, Infinity);
    const gain = clamp(volume / MAX_LEVEL, 0, 1);
    beep(new ToneWriter().add(frequencyOf(note), duration, gain).finish());
  }

  static getSupportedContentTypes(protocol: string | null): string[] {
    if (protocol !== null) return [...(TYPES_BY_PROTOCOL.get(protocol.toLowerCase()) ?? [])];
    return [...FILE_TYPES, CAMERA_TYPE];
  }

  static getSupportedProtocols(contentType: string | null): string[] {
    return [...TYPES_BY_PROTOCOL]
      .filter(([, types]) => contentType === null || types.includes(contentType.toLowerCase()))
      .map(([protocol]) => protocol);
  }

  static getSystemTimeBase(): TimeBase {
    return systemTimeBase();
  }
}
