/** The page's side of the command line and the Playwright fixture, which call it from Node. */
import type { Resumption } from '../../api/state/resume.ts';
import { openApp } from '../../browser/app.ts';
import { encodeScreenshot } from '../../browser/screenshot.ts';
import { Session } from '../../browser/session.ts';
import { describeUncaught } from '../../device/executor.ts';
import type { ObserverPort } from '../../device/host.ts';
import { RefusalError } from '../../suite/suite.ts';
import { playInputs, type TimedInput } from '../../api/launch/timed-input.ts';
import type { Message, RemoteOptions, RunReport } from './protocol.ts';

const SEND_INTERVAL_MS = 50;
/** An app may fail in every frame. */
const MAX_UNCAUGHT = 100;

const savesModule = () => import('../../browser/storage/saves.ts');
const statesModule = () => import('../../browser/states.ts');

export class RemoteControl {
  private readonly send: (messages: Message[]) => Promise<void>;
  private readonly container = document.createElement('div');
  private readonly uncaught: string[] = [];
  private outbox: Message[] = [];
  private lastFrame = Infinity;
  private session!: Session;

  constructor(send: (messages: Message[]) => Promise<void>) {
    this.send = send;
    this.container.id = 'screen';
    this.container.style.cssText = 'position: relative; image-rendering: pixelated';
    document.body.append(this.container);
  }

  /** Returns the cause if the app or its saves are refused. */
  async launch(url: string, options: RemoteOptions): Promise<string | undefined> {
    try {
      if (options.saves !== undefined)
        await (await savesModule()).importSaves(options.saves, 'The saves.zip in --data');
      this.session = await Session.open(await openApp(url), {
        ...options,
        allow: options.allow ?? [],
        resume: options.state && (await this.resumptionOf(options.state)),
        container: this.container,
        observer: this.createObserver(),
        onFrame: () => this.noteFrame(),
      });
      this.fitContainer();
      this.catchStrayErrors();
      return undefined;
    } catch (error) {
      if (error instanceof RefusalError) return error.message;
      throw error;
    }
  }

  /** Runs for some app time, with inputs at times counted from now. */
  async advance(milliseconds: number, inputs: readonly TimedInput[] = []): Promise<void> {
    await playInputs(this.session.device, this.session.input, inputs, milliseconds);
    this.fitContainer();
    await this.flush();
  }

  /** Runs until `count` more frames are drawn, or for `patience`. Returns how many were. */
  async advanceFrames(count: number, patience: number): Promise<number> {
    const before = this.session.device.frames;
    this.lastFrame = before + count;
    if (count > 0) await this.advance(patience);
    this.lastFrame = Infinity;
    return this.session.device.frames - before;
  }

  rotate(): void {
    this.session.rotate();
  }

  tilt(right: number, down: number): void {
    this.session.ports.sensors?.accelerometer.tilt(right, down);
  }

  screenshot(): Uint8Array {
    return encodeScreenshot(this.session.view.picture());
  }

  report(): RunReport {
    const { frames, exited, missing } = this.session.device;
    return { frames, exited, uncaught: this.uncaught, missing: [...missing] };
  }

  async exportSaves(): Promise<Uint8Array> {
    await this.session.ports.storage.flush();
    return (await savesModule()).exportSaves();
  }

  /** Gives nothing if the app has exited. */
  async saveState(): Promise<Uint8Array | undefined> {
    const { canCapture, captureState, encodeState } = await statesModule();
    return canCapture(this.session) ? encodeState(captureState(this.session)) : undefined;
  }

  async close(): Promise<void> {
    await this.session.dispose();
    await this.flush();
  }

  private async resumptionOf(file: Uint8Array): Promise<Resumption> {
    return {
      state: (await statesModule()).decodeState(file),
      onNewerRecords: async () => {
        this.post(
          'err',
          "The app's records have changed since the state was saved, and are kept.\n",
        );
        return 'keep';
      },
    };
  }

  /** An error outside the app's calls may have broken the run loop, which nobody should wait for. */
  private catchStrayErrors(): void {
    addEventListener('unhandledrejection', ({ reason }) =>
      this.noteUncaught(describeUncaught(reason)),
    );
    addEventListener('error', ({ error, message }) => {
      this.noteUncaught(describeUncaught(error ?? message));
      this.session.device.loop.stop();
    });
  }

  private noteUncaught(report: string): void {
    if (this.uncaught.length < MAX_UNCAUGHT) this.uncaught.push(report);
    this.post('err', `${report.trimEnd()}\n`);
  }

  private noteFrame(): void {
    // A save state shows its frame before the session is known.
    if (this.lastFrame === Infinity) return;
    const { frames, loop } = this.session.device;
    if (frames < this.lastFrame) return;
    loop.pause();
    loop.executor.interrupt();
  }

  private fitContainer(): void {
    const { width, height } = this.session.device.screen;
    this.container.style.width = `${width}px`;
    this.container.style.height = `${height}px`;
  }

  private createObserver(): ObserverPort {
    return {
      print: (stream, text) => this.post(stream, text),
      notice: (message) => this.post('err', `${message}\n`),
      uncaught: (report) => this.noteUncaught(report),
      missing: () => {},
      exited: () => {},
    };
  }

  private post(stream: Message['stream'], text: string): void {
    const last = this.outbox.at(-1);
    if (last === undefined) setTimeout(() => void this.flush(), SEND_INTERVAL_MS);
    if (last?.stream === stream) last.text += text;
    else this.outbox.push({ stream, text });
  }

  private async flush(): Promise<void> {
    const messages = this.outbox;
    this.outbox = [];
    if (messages.length > 0) await this.send(messages);
  }
}
