import type { Notices } from '../notices.ts';
import type { Stage } from '../play/stage.ts';
import { Watched } from '../watched.ts';
import type { RecordingFormat } from './recording.ts';

/** Screenshots and recordings of the app that is playing, which end up as downloads. */
export class Captures {
  /** Present while one is being made. */
  readonly recording = new Watched<{ format: RecordingFormat; stop(): void } | undefined>(
    undefined,
  );
  private readonly stage: Stage;
  private readonly notices: Notices;

  constructor(stage: Stage, notices: Notices) {
    this.stage = stage;
    this.notices = notices;
    stage.app.watch(() => this.recording.value?.stop());
  }

  screenshot(): void {
    this.notices.attempt(this.deliver(this.stage.player.screenshot()));
  }

  record(format: RecordingFormat): void {
    if (this.recording.value !== undefined) return;
    const stopping = new AbortController();
    this.recording.value = { format, stop: () => stopping.abort() };
    const file = import('./recording.ts')
      .then(({ record }) => record(this.stage, format, stopping.signal))
      .finally(() => (this.recording.value = undefined));
    this.notices.attempt(this.deliver(file));
  }

  private async deliver(making: Promise<Blob>): Promise<void> {
    const { name } = this.stage.app.value!;
    const [file, { download }, { datedName }] = await Promise.all([
      making,
      import('../ui/download.ts'),
      import('../ui/format.ts'),
    ]);
    const extension = /\/(\w+)/.exec(file.type)![1];
    const fileName = `${datedName(name, Date.now())}.${extension}`;
    download(fileName, new Uint8Array(await file.arrayBuffer()));
    this.notices.tell(`Downloaded “${fileName}”.`);
  }
}
