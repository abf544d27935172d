import { RefusalError } from '../../../suite/suite.ts';
import type { Stage } from '../play/stage.ts';
import { GifFilm } from './gif-film.ts';
import { VideoFilm } from './video-film.ts';

export type RecordingFormat = 'gif' | 'video';

/** A recording in the making, of one size. */
export interface Film {
  /** The least time between frames. */
  readonly intervalMs: number;
  /** Whether it has reached the size at which it must end. */
  readonly isFull: boolean;
  add(picture: ImageData): void;
  finish(): Promise<Blob>;
}

/** Records until `signal` aborts, the film is full or the screen changes its size. */
export async function record(
  stage: Stage,
  format: RecordingFormat,
  signal: AbortSignal,
): Promise<Blob> {
  const first = stage.session.value?.view.picture();
  if (first === undefined) throw new RefusalError('No app is running.');
  const film: Film = format === 'gif' ? new GifFilm() : new VideoFilm(first);
  film.add(first);

  let timer: ReturnType<typeof setTimeout> | undefined;
  let end = (): void => {};
  const sample = (): void => {
    timer = undefined;
    const picture = stage.session.value?.view.picture();
    if (picture === undefined) return;
    if (film.isFull || picture.width !== first.width || picture.height !== first.height) end();
    else film.add(picture);
  };
  const onFrame = (): void => void (timer ??= setTimeout(sample, film.intervalMs));

  stage.frameListeners.add(onFrame);
  await new Promise<void>((resolve) => {
    end = resolve;
    if (signal.aborted) resolve();
    signal.addEventListener('abort', () => resolve());
  });
  stage.frameListeners.delete(onFrame);
  clearTimeout(timer);
  return film.finish();
}
