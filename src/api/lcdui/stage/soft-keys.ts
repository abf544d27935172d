import { Command } from '../command.ts';

/** The types that lead away from a screen, by their claim to the right soft key. */
const LEAVING_TYPES = [Command.STOP, Command.CANCEL, Command.BACK, Command.EXIT];
/** By command type, for a command whose own label is blank. */
const STANDARD_LABELS = ['', 'Select', 'Back', 'Cancel', 'OK', 'Help', 'Stop', 'Exit', 'Select'];

export interface SoftKeys {
  /** More than one make a menu. */
  readonly left: readonly Command[];
  readonly right: Command | undefined;
}

export function byPriority(commands: Iterable<Command>): Command[] {
  return [...commands].sort((a, b) => a.getPriority() - b.getPriority());
}

/** The way back goes on the right, and the rest on the left. Two commands need no menu. */
export function assignSoftKeys(commands: readonly Command[]): SoftKeys {
  const leaving = LEAVING_TYPES.flatMap((type) =>
    commands.filter((command) => command.getCommandType() === type),
  );
  const right = leaving[0] ?? (commands.length === 2 ? commands[1] : undefined);
  return { left: commands.filter((command) => command !== right), right };
}

/** The command that plainly means "go on": the first `OK`, or the only one that does not leave. */
export function mainCommandOf(commands: readonly Command[]): Command | undefined {
  const staying = commands.filter((command) => !LEAVING_TYPES.includes(command.getCommandType()));
  const ok = staying.find((command) => command.getCommandType() === Command.OK);
  return ok ?? (staying.length === 1 ? staying[0] : undefined);
}

export function labelOf(command: Command): string {
  return command.getLabel().trim() || STANDARD_LABELS[command.getCommandType()]!;
}
