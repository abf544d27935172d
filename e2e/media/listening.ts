/** Records all that a page sends to its speakers, on the audio thread so that nothing is missed. */
import { expect, type Page } from '@playwright/test';

declare global {
  const tape: { pieces: Float32Array[]; sampleRate: number };
}

const TAP = `registerProcessor('tap', class extends AudioWorkletProcessor {
  process([[samples]]) {
    this.port.postMessage(samples?.slice() ?? new Float32Array(128));
    return true;
  }
});`;

/** Quieter than this is silence. */
const THRESHOLD = 0.002;

function installTap(source: string): void {
  const recorded: typeof tape = { pieces: [], sampleRate: 0 };
  Object.assign(window, { tape: recorded });
  const connect = Reflect.get(AudioNode.prototype, 'connect') as (to: AudioNode) => AudioNode;
  const tapInto = async (node: AudioNode): Promise<void> => {
    const script = URL.createObjectURL(new Blob([source], { type: 'text/javascript' }));
    await node.context.audioWorklet.addModule(script);
    const tap = new AudioWorkletNode(node.context, 'tap', { numberOfOutputs: 0 });
    tap.port.onmessage = ({ data }) => recorded.pieces.push(data);
    recorded.sampleRate = node.context.sampleRate;
    connect.call(node, tap);
  };
  Reflect.set(AudioNode.prototype, 'connect', function (this: AudioNode, to: AudioNode) {
    if (to instanceof AudioDestinationNode) void tapInto(this);
    return connect.call(this, to);
  });
}

export interface Heard {
  readonly samples: Float32Array;
  readonly sampleRate: number;
}

export class Listener {
  private readonly page: Page;

  static async attach(page: Page): Promise<Listener> {
    await page.addInitScript(installTap, TAP);
    return new Listener(page);
  }

  private constructor(page: Page) {
    this.page = page;
  }

  /** Waits for a sound, and then for a quarter of a second of silence. Gives all since the last. */
  async nextSound(timeout = 20_000): Promise<Heard> {
    const hasEnded = (threshold: number): boolean => {
      const last = tape.pieces.findLastIndex((piece) => piece.some((value) => value > threshold));
      return last >= 0 && (tape.pieces.length - last) * 128 > tape.sampleRate / 4;
    };
    await this.page.waitForFunction(hasEnded, THRESHOLD, { timeout });
    return this.take();
  }

  /** The next milliseconds of the audio clock. */
  async next(milliseconds: number): Promise<Heard> {
    await this.page.evaluate(() => (tape.pieces.length = 0));
    const recorded = (): Promise<number> =>
      this.page.evaluate(() => (tape.pieces.length * 128_000) / tape.sampleRate || 0);
    await expect.poll(recorded, { intervals: [50] }).toBeGreaterThan(milliseconds);
    return this.take();
  }

  private async take(): Promise<Heard> {
    const { text, sampleRate } = await this.page.evaluate(async () => {
      const bytes = await new Blob(tape.pieces.splice(0) as BlobPart[]).bytes();
      const letters = Array.from(bytes, (byte) => String.fromCharCode(byte));
      return { text: btoa(letters.join('')), sampleRate: tape.sampleRate };
    });
    const bytes = new Uint8Array(Buffer.from(text, 'base64'));
    return { samples: new Float32Array(bytes.buffer), sampleRate };
  }
}
