import { describe, expect, it } from 'vitest';
import type { SampledClip } from '../../../codecs/sound/clip.ts';
import { readSound } from '../../../codecs/sound/read-sound.ts';
import { decodeSamples } from '../../../codecs/sound/samples.ts';
import { CaptureError, type CapturePort } from '../../../device/ports/camera.ts';
import { createFixedPermissions, type PermissionKind } from '../../../device/ports/permissions.ts';
import { createTestPhone } from '../../../testing/test-phone.ts';
import { IllegalStateException, SecurityException } from '../../../vm/runtime/exceptions.ts';
import '../../file/index.ts';
import { ByteArrayOutputStream } from '../../io/byte-array-output-stream.ts';
import { unsignedBytes } from '../../io/bytes.ts';
import { Manager, MediaException, VideoControl } from '../index.ts';
import { restoreMedia } from '../restore.ts';
import { snapshotOf } from './encodings.ts';

const SOURCE = { width: 640, height: 480 };

function createPhone(allowed: PermissionKind[], changes: Partial<CapturePort> = {}) {
  const owners = new Set<object>();
  const capture: CapturePort = {
    open: async (owner) => void owners.add(owner),
    close: (owner) => owners.delete(owner),
    closeAll: () => owners.clear(),
    isPortrait: () => false,
    readFrame: () => undefined,
    takeSnapshot: async () => new Uint8Array(),
    readSamples: () => new Float32Array(100).fill(0.5),
    ...changes,
  };
  const { device } = createTestPhone({
    host: { capture, permissions: createFixedPermissions(allowed) },
  });
  return { owners, wait: (milliseconds: number) => device.loop.runFor(milliseconds) };
}

describe('a snapshot', () => {
  it.each([
    ['', { format: 'png', width: 640, height: 480, isGray: false }],
    ['encoding=bmp', { format: 'bmp' }],
    [
      'encoding=image/jpg&width=400&height=300',
      { format: 'jpeg', area: { x: 0, y: 0, width: 400 } },
    ],
    ['encoding=jpeg&width=4000&height=3000&quality=100', { width: 4000, quality: 1 }],
    ['width=160&color=gray8', { height: 120, isGray: true }],
    ['width=2592&height=1456', { area: { x: 0, y: 0, width: 2592, height: 1456 } }],
    ['width=3000&height=3000', { area: { x: 0, y: 375, width: 3000, height: 2250 } }],
  ])('of "%s" is %j', (text, expected) => {
    expect(snapshotOf(text, SOURCE)).toMatchObject(expected);
  });

  it.each([
    'encoding=tiff',
    'width=0',
    'width=1e3',
    'quality=9',
    'zoom=2',
    'jpeg',
    'width=8000&height=8000',
  ])('of "%s" is refused', (text) =>
    expect(() => snapshotOf(text, SOURCE)).toThrow(MediaException),
  );
});

describe('a camera', () => {
  it('stays off without permission', async () => {
    const { owners } = createPhone(['microphone']);
    await expect(Manager.createPlayer('capture://video')).rejects.toThrow(SecurityException);
    expect(owners.size).toBe(0);
  });

  it("fails with SecurityException on the browser's refusal, and else with MediaException", async () => {
    for (const isRefusal of [true, false]) {
      createPhone(['camera'], { open: () => Promise.reject(new CaptureError('No.', isRefusal)) });
      const expected = isRefusal ? SecurityException : MediaException;
      await expect(Manager.createPlayer('capture://image')).rejects.toThrow(expected);
    }
  });

  it('is on until its player closes, also after a state is loaded', async () => {
    const { owners, wait } = createPhone(['camera']);
    const player = await Manager.createPlayer('capture://video');
    restoreMedia();
    await wait(1);
    expect(owners.size).toBe(1);
    player.close();
    expect(owners.size).toBe(0);
  });

  it('needs a display mode, and takes only one', async () => {
    createPhone(['camera']);
    const player = await Manager.createPlayer('capture://video?width=160&height=120');
    player.realize();
    const video = player.getControl('VideoControl')!;
    expect(video.getSourceWidth()).toBe(160);
    expect(() => video.getSnapshot()).toThrow(IllegalStateException);
    const item = video.initDisplayMode(VideoControl.USE_GUI_PRIMITIVE);
    video.setDisplaySize(100, 50);
    expect([item.getPreferredWidth(), item.getPreferredHeight()]).toEqual([100, 50]);
    expect(() => video.initDisplayMode(VideoControl.USE_GUI_PRIMITIVE)).toThrow(
      IllegalStateException,
    );
  });
});

describe('RecordControl', () => {
  async function createRecorder(locator: `capture:${string}` = 'capture://audio') {
    const { wait } = createPhone(['microphone']);
    const player = await Manager.createPlayer(locator);
    player.realize();
    const output = new ByteArrayOutputStream();
    const recorded = () => readSound(unsignedBytes(output.toByteArray())) as SampledClip;
    return { wait, player, control: player.getControl('RecordControl')!, output, recorded };
  }

  it('records only while both it and the player are started', async () => {
    const { wait, player, control, output, recorded } = await createRecorder(
      'capture://audio?encoding=pcm&rate=16000&bits=8',
    );
    expect(() => control.startRecord()).toThrow(IllegalStateException);
    control.setRecordStream(output);
    for (const step of [() => control.startRecord(), () => player.start(), () => player.stop()]) {
      step();
      await wait(250);
    }
    expect(() => control.setRecordStream(output)).toThrow(IllegalStateException);
    control.commit();
    expect(recorded()).toMatchObject({ duration: 250, format: { sampleRate: 16_000, bits: 8 } });
    expect(decodeSamples(recorded())[0]![0]).toBe(0.5);
    expect(() => control.startRecord()).toThrow(IllegalStateException);
  });

  it('commits by itself at the size limit', async () => {
    const { wait, player, control, output } = await createRecorder();
    control.setRecordStream(output);
    control.setRecordSizeLimit(4044);
    control.startRecord();
    player.start();
    await wait(1000);
    expect(output.size()).toBe(4044);
  });

  it('records to a file, which a player can then play', async () => {
    const { wait, player, control } = await createRecorder();
    const url = 'file:///C:/memo.wav';
    for (const wrong of ['ftp://a/b', 'file://memo.wav', 'file:///C:/a?b']) {
      expect(() => control.setRecordLocation(wrong)).toThrow(MediaException);
    }
    control.setRecordLocation(url);
    player.start();
    control.startRecord();
    await wait(450);
    control.commit();
    expect((await Manager.createPlayer(url)).getDuration()).toBe(450_000);
  });
});
