import { PNG } from 'pngjs';
import type { RunReport } from '../../src/player/remote/protocol.ts';
import { isOneColor } from '../../src/raster/color.ts';

/** Worst first. An app gets the first that fits. */
export const RESULTS = [
  'refused',
  'crashed',
  'timed out',
  'threw',
  'blank',
  'exited',
  'unresponsive',
  'ran',
] as const;

export type Result = (typeof RESULTS)[number];

/** What became of one MIDlet. */
export interface Outcome extends RunReport {
  readonly file: string;
  /** Counted from 1. */
  readonly midlet: number;
  readonly name: string;
  readonly result: Result;
  /** Why it was refused, or how the page crashed. */
  readonly cause?: string;
  /** The end of what it printed. */
  readonly output: string;
  /** `same`, or how the run from a save state differed. Absent if that was not checked. */
  readonly state?: string;
  /** A PNG for each stage that was reached. */
  readonly pictures: readonly Uint8Array[];
}

export function samePicture(left: Uint8Array, right: Uint8Array): boolean {
  return Buffer.compare(left, right) === 0;
}

function isBlank(picture: Uint8Array): boolean {
  return isOneColor(PNG.sync.read(Buffer.from(picture)).data);
}

/** What a finished run shows by itself. Nothing means that it depends on whether keys mattered. */
export function faultOf(report: RunReport, pictures: readonly Uint8Array[]): Result | undefined {
  if (report.uncaught.length > 0) return 'threw';
  // The first picture is taken before any key, so a later exit is an answer to one.
  if (report.exited && pictures.length <= 1) return 'exited';
  return pictures.every(isBlank) ? 'blank' : undefined;
}

/** Such as "3 ran, 1 threw". */
export function summarise(outcomes: readonly Outcome[]): string {
  const counts = RESULTS.toReversed().flatMap((result) => {
    const { length } = outcomes.filter((outcome) => outcome.result === result);
    return length > 0 ? `${length} ${result}` : [];
  });
  const checked = outcomes.filter(({ state }) => state !== undefined);
  const same = checked.filter(({ state }) => state === 'same');
  const states = `; ${same.length} of ${checked.length} went on alike from a save state`;
  return counts.join(', ') + (checked.length > 0 ? states : '');
}
