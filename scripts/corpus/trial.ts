import type { RemoteOptions } from '../../src/player/remote/protocol.ts';
import { RefusalError } from '../../src/suite/suite.ts';
import { faultOf, type Outcome, type Result, samePicture } from './outcome.ts';
import { Run, type RunSetting, TimeLimitError } from './run.ts';
import { STAGES, STAGES_BEFORE_SAVE } from './schedule.ts';

type Findings = Omit<Outcome, 'file' | 'midlet' | 'name'>;

/** Puts one MIDlet through the stages, and judges it. */
export async function tryMidlet(setting: RunSetting, checksState: boolean): Promise<Findings> {
  const run = new Run(setting);
  const seen = () => ({ ...run.report, output: run.output, pictures: run.pictures });
  try {
    const saved = await run.perform(async () => {
      await run.play(STAGES.slice(0, STAGES_BEFORE_SAVE));
      const options = checksState ? await run.save() : undefined;
      await run.play(STAGES.slice(STAGES_BEFORE_SAVE));
      return options;
    });
    const result =
      faultOf(run.report, run.pictures) ??
      ((await keysMattered(setting, run)) ? 'ran' : 'unresponsive');
    const state = saved?.state && (await compareResumed(setting, run, saved));
    return { ...seen(), result, state };
  } catch (error) {
    return { ...seen(), ...describeError(error) };
  }
}

export function describeError(error: unknown): { result: Result; cause?: string } {
  if (error instanceof TimeLimitError) return { result: 'timed out' };
  const cause = error instanceof Error ? error.message : String(error);
  return { result: error instanceof RefusalError ? 'refused' : 'crashed', cause };
}

/** Runs are repeatable, so any difference from a run without keys is an answer to them. */
function keysMattered(setting: RunSetting, keyed: Run): Promise<boolean> {
  const idle = new Run(setting);
  return idle.perform(async () => {
    for (const [index, picture] of keyed.pictures.entries()) {
      await idle.play([{ ...STAGES[index]!, inputs: [] }]);
      const idlePicture = idle.pictures[index];
      if (idlePicture === undefined || !samePicture(picture, idlePicture)) return true;
    }
    return idle.report.exited !== keyed.report.exited;
  });
}

async function compareResumed(
  setting: RunSetting,
  original: Run,
  saved: Partial<RemoteOptions>,
): Promise<string> {
  const resumed = new Run(setting);
  try {
    await resumed.perform(() => resumed.play(STAGES.slice(STAGES_BEFORE_SAVE)), saved);
  } catch (error) {
    const { result, cause } = describeError(error);
    return cause ?? result;
  }

  const expected = original.pictures.slice(STAGES_BEFORE_SAVE);
  const oldTraces = new Set(original.report.uncaught);
  const newTrace = resumed.report.uncaught.find((trace) => !oldTraces.has(trace));
  if (newTrace !== undefined) return `it threw ${newTrace}`;
  if (resumed.report.exited !== original.report.exited) return 'only one of the runs exited';
  const isAlike = (picture: Uint8Array, index: number): boolean =>
    samePicture(picture, resumed.pictures[index] ?? new Uint8Array());
  if (!expected.every(isAlike)) return 'the pictures differ';
  if (resumed.report.frames !== original.report.frames) return 'the frame counts differ';
  return resumed.outputSinceState === original.outputSinceState ? 'same' : 'the output differs';
}
