import { beforeEach, describe, expect, it } from 'vitest';
import type { Device } from '../../device/device.ts';
import { type AudioPort, cueAt, type Cue } from '../../device/ports/audio.ts';
import { midiOf, sineWav, tempoEvent, wavOf } from '../../testing/sounds.ts';
import { createTestPhone, createTestSuite, type TestPhone } from '../../testing/test-phone.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IOException,
} from '../../vm/runtime/exceptions.ts';
import '../connector/index.ts';
import { ByteArrayInputStream } from '../io/byte-array-input-stream.ts';
import { InputStream } from '../io/input-stream.ts';
import { AlertType } from '../lcdui/alert-type.ts';
import type { Display } from '../lcdui/display.ts';
import { Manager, MediaException, Player, StopTimeControl } from './index.ts';
import { mediaState } from './media-state.ts';
import { restoreMedia } from './restore.ts';

const SECOND = sineWav(440, 1000);
/** Half a second at 120 beats a minute, and a second at 60. */
const SONG = midiOf([
  0,
  ...tempoEvent(120),
  0,
  0xb2,
  7,
  40,
  50,
  ...tempoEvent(60),
  50,
  0x80,
  60,
  0,
]);

let device: Device;
let heard: TestPhone['heard'];
let cues: Map<object, Cue>;
let events: string[];

beforeEach(() => {
  cues = new Map();
  events = [];
  const audio: AudioPort = {
    prepare() {},
    sendMidi() {},
    play: (owner, cue) => cues.set(owner, cue),
    setGain: (owner, gain) => cues.has(owner) && cues.set(owner, { ...cues.get(owner)!, gain }),
    stop: (owner) => cues.delete(owner),
    stopAll: () => cues.clear(),
  };
  ({ device, heard } = createTestPhone({
    host: { audio },
    suite: createTestSuite({ 'a.wav': SECOND }),
  }));
});

function playerOf(bytes: Uint8Array = SECOND) {
  const player = Manager.createPlayer(new ByteArrayInputStream(bytes), 'audio/X-wrong');
  player.addPlayerListener({
    playerUpdate(_, event, data) {
      const time = typeof data === 'number' ? ` ${Math.round(data / 1000)}` : '';
      events.push(`${Math.floor(device.clock.now())}: ${event}${time} [${player.getState()}]`);
    },
  });
  return player;
}

const wait = (milliseconds: number) => device.loop.runFor(milliseconds);
const sounding = () => [...cues.values()].flatMap((cue) => cueAt(cue, device.clock.now()) ?? []);

describe('Manager', () => {
  it('finds the format from the bytes, whatever the type says', () => {
    const player = playerOf(SONG);
    player.realize();
    expect([player.getContentType(), player.getDuration()]).toEqual(['audio/midi', 1_500_000]);
  });

  it('refuses what is not a sound, and a stream without end', () => {
    class Endless extends InputStream {
      read = () => 0;
      override readInto = (_: unknown, __: number, length: number) => length;
    }
    expect(() => playerOf(Uint8Array.of(1, 2, 3))).toThrow(MediaException);
    expect(() => Manager.createPlayer(new Endless())).toThrow(MediaException);
    expect(() => Manager.createPlayer(null as never)).toThrow(IllegalArgumentException);
    expect(() => Manager.createPlayer('rtp://224.1.2.3')).toThrow(MediaException);
    expect(() => Manager.createPlayer('resource:/missing.wav')).toThrow(IOException);
  });

  it('plays silence, and tells the user, in place of a coding that it lacks', async () => {
    playerOf(
      wavOf(
        { tag: 0x31, bits: 8 },
        Array.from({ length: 800 }, () => 0),
      ),
    ).start();
    await wait(200);
    expect(events.at(-1)).toBe('100: endOfMedia 100 [300]');
    expect(heard.notices).toEqual([expect.stringContaining('0x31')]);
  });

  it('shares one clip among the players of equal bytes, and keeps none that has ended', async () => {
    for (let count = 0; count < 100; count++) Manager.createPlayer('resource:/a.wav').start();
    expect(new Set(sounding().map(({ clip }) => clip)).size).toBe(1);
    await wait(1100);
    expect([mediaState().active.size, mediaState().timeline.calls.length]).toEqual([0, 0]);
  });

  it('plays a tone at a volume that is clamped, and refuses a bad note or length', () => {
    Manager.playTone(69, 300, 150);
    expect(sounding()[0]!.clip).toMatchObject({
      tones: [{ frequency: 440, length: 300, gain: 1 }],
    });
    expect(() => Manager.playTone(128, 1, 1)).toThrow(IllegalArgumentException);
    expect(() => Manager.playTone(60, 0, 1)).toThrow(IllegalArgumentException);
  });

  it('cannot fetch a sound without a network', async () => {
    const download = async () => Manager.createPlayer('http://example.invalid/a.wav');
    await expect(download).rejects.toThrow(IOException);
  });

  it.each(['file:a.wav', 'file:///C:/a?.wav', 'http://'])(
    'answers the malformed locator %s with a MediaException',
    async (locator) => {
      await expect(async () => Manager.createPlayer(locator)).rejects.toThrow(MediaException);
    },
  );

  it('lists types and protocols by each other', () => {
    expect(Manager.getSupportedProtocols('audio/midi')).toEqual([
      'device',
      'file',
      'http',
      'https',
      'resource',
    ]);
    expect(Manager.getSupportedContentTypes('device')).toEqual(['audio/x-tone-seq', 'audio/midi']);
    expect(Manager.getSupportedContentTypes('rtp')).toEqual([]);
  });
});

describe('Player', () => {
  it('starts from any state, is prefetched again at the end, and then starts over', async () => {
    const player = playerOf();
    expect(player.getState()).toBe(Player.UNREALIZED);
    player.start();
    expect(events).toEqual([]);
    await wait(1500);
    expect(player.getMediaTime()).toBe(1_000_000);
    player.start();
    await wait(1);
    expect(events).toEqual([
      '0: started 0 [400]',
      '1000: endOfMedia 1000 [300]',
      '1500: started 0 [400]',
    ]);
  });

  it('loops as often as asked, and goes on counting after a stop', async () => {
    const player = playerOf();
    player.setLoopCount(3);
    player.start();
    await wait(1250);
    player.stop();
    expect(sounding()).toEqual([]);
    await wait(750);
    player.start();
    expect(sounding()).toMatchObject([{ position: 250, passes: 2 }]);
    await wait(5000);
    expect(events.slice(1)).toEqual([
      '1000: endOfMedia 1000 [400]',
      '1000: started 0 [400]',
      '1250: stopped 250 [300]',
      '2000: started 250 [400]',
      '2750: endOfMedia 1000 [400]',
      '2750: started 0 [400]',
      '3750: endOfMedia 1000 [300]',
    ]);
  });

  it('loops for ever without drifting, and lets time pass even if the clip is empty', async () => {
    const players = [playerOf(), Manager.createPlayer('device://tone')];
    for (const player of players) player.setLoopCount(-1);
    for (const player of players) player.start();
    await wait(20_405);
    expect(players[0]!.getMediaTime()).toBe(405_000);
    expect(sounding()[0]!.position).toBeCloseTo(405);
  });

  it('refuses each call in the states that forbid it', () => {
    const player = playerOf();
    expect(() => player.getControls()).toThrow(IllegalStateException);
    expect(() => player.setMediaTime(0)).toThrow(IllegalStateException);
    expect(() => player.setLoopCount(0)).toThrow(IllegalArgumentException);
    player.start();
    expect(() => player.setLoopCount(2)).toThrow(IllegalStateException);
    expect(() => player.setTimeBase(null)).toThrow(IllegalStateException);
    player.close();
    player.close();
    for (const method of ['start', 'stop', 'realize', 'deallocate', 'getDuration'] as const) {
      expect(() => player[method]()).toThrow(IllegalStateException);
    }
  });

  it('is realized after deallocate, and starts again where it was', async () => {
    const player = playerOf();
    player.start();
    await wait(300);
    player.deallocate();
    expect(player.getState()).toBe(Player.REALIZED);
    player.start();
    expect(sounding()).toMatchObject([{ position: 300 }]);
  });

  it('keeps a media time within the clip', () => {
    const player = playerOf();
    player.start();
    expect([-5, 9e9, 400_000].map((time) => player.setMediaTime(time))).toEqual([0, 1e6, 400_000]);
    expect(sounding()).toMatchObject([{ position: 400 }]);
  });

  it('has the port play again all that is under way after a state is loaded', async () => {
    playerOf().start();
    await wait(600);
    cues.clear();
    restoreMedia();
    expect(sounding()).toMatchObject([{ position: 600 }]);
  });
});

describe('AlertType.playSound', () => {
  it('plays a different tune for each standard type, and none for a type of the app', () => {
    const { INFO, WARNING, ERROR, ALARM, CONFIRMATION } = AlertType;
    const types = [INFO, WARNING, ERROR, ALARM, CONFIRMATION, new AlertType()];
    const played = types.map((type) => type.playSound({} as Display));
    expect(played).toEqual([true, true, true, true, true, false]);
    expect(new Set(sounding().map(({ clip }) => JSON.stringify(clip))).size).toBe(5);
  });
});

describe('the controls', () => {
  function prefetched(bytes?: Uint8Array) {
    const player = playerOf(bytes);
    player.prefetch();
    return player;
  }

  it('are found by a short or a full name, and listed once each', () => {
    const player = prefetched(SONG);
    const rate = player.getControl('javax.microedition.media.control.RateControl');
    expect(rate).toBe(player.getControl('TempoControl'));
    expect(player.getControls().filter((control) => control === rate)).toHaveLength(1);
    expect(['VideoControl', 'toString'].map((name) => player.getControl(name))).toEqual([
      null,
      null,
    ]);
  });

  it('report each change of volume, and keep the level under mute', async () => {
    const player = prefetched();
    const volume = player.getControl('VolumeControl')!;
    expect([200, 40, 40].map((level) => volume.setLevel(level))).toEqual([100, 40, 40]);
    player.start();
    expect(sounding()[0]!.gain).toBe(0.4);
    volume.setMute(true);
    expect([volume.getLevel(), sounding()[0]!.gain]).toEqual([40, 0]);
    await wait(1);
    expect(events.filter((event) => event.includes('volumeChanged'))).toHaveLength(2);
  });

  it('stop at the stop time once, or at once if it has passed', async () => {
    const player = prefetched();
    const control = player.getControl('StopTimeControl')!;
    control.setStopTime(300_000);
    player.start();
    expect(() => control.setStopTime(1)).toThrow(IllegalStateException);
    await wait(500);
    expect([control.getStopTime(), sounding()]).toEqual([StopTimeControl.RESET, []]);
    player.start();
    control.setStopTime(1);
    await wait(100);
    expect(events.filter((event) => event.includes('stoppedAt'))).toEqual([
      '300: stoppedAtTime 300 [300]',
      '500: stoppedAtTime 300 [300]',
    ]);
  });

  it('run media time at the rate', async () => {
    const player = prefetched();
    player.start();
    await wait(200);
    player.getControl('RateControl')!.setRate(200_000);
    await wait(1000);
    expect(events.at(-1)).toBe('600: endOfMedia 1000 [300]');
  });

  it('keep a tempo until the song sets its own', async () => {
    const player = prefetched(SONG);
    const control = player.getControl('TempoControl')!;
    control.setTempo(240_000);
    player.start();
    await wait(200);
    expect([control.getTempo(), control.getRate(), sounding()[0]!.rate]).toEqual([
      240_000, 100_000, 2,
    ]);
    await wait(100);
    expect([control.getTempo(), sounding()[0]!.rate]).toEqual([60_000, 1]);
    await wait(2000);
    expect(events.at(-1)).toBe('1250: endOfMedia 1500 [300]');
  });

  it('take a tone sequence only before the player is prefetched', () => {
    const player = Manager.createPlayer('device://tone');
    player.realize();
    const control = player.getControl('ToneControl')!;
    expect(player.getDuration()).toBe(0);
    expect(() => control.setSequence(Int8Array.of(-2, 2))).toThrow(IllegalArgumentException);
    control.setSequence(Int8Array.of(-2, 1, 60, 16));
    expect(player.getDuration()).toBe(500_000);
    player.prefetch();
    expect(() => control.setSequence(Int8Array.of(-2, 1, 60, 8))).toThrow(IllegalStateException);
  });

  it('remember the latest of each MIDI setting, for the synthesiser to start from', () => {
    const player = prefetched(SONG);
    const midi = player.getControl('MIDIControl')!;
    expect([midi.getChannelVolume(2), midi.getChannelVolume(3)]).toEqual([40, 100]);
    midi.setChannelVolume(2, 10);
    midi.longMidiEvent(
      Uint8Array.of(0xf0, 1, 0xf7, 0xb2, 7, 20, 7, 30, 0x90, 60, 1, 0xc1, 5),
      0,
      13,
    );
    expect(midi.getChannelVolume(2)).toBe(30);
    player.start();
    expect(sounding()[0]!.midiSetup).toEqual([0xb2071e, 0xc10500]);
    expect(() => midi.shortMidiEvent(0xf0, 0, 0)).toThrow(IllegalArgumentException);
    expect(() => midi.setProgram(16, 0, 0)).toThrow(IllegalArgumentException);
  });
});
