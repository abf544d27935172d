import { JavaObject } from '../../vm/runtime/java-object.ts';
import { checkBetween, required } from './checks.ts';
import type { Displayable } from './displayable.ts';

export interface CommandListener {
  commandAction(command: Command, displayable: Displayable): void;
}

/** An action that the phone puts on a soft key or in a menu, by its type and priority. */
export class Command extends JavaObject {
  static readonly SCREEN = 1;
  static readonly BACK = 2;
  static readonly CANCEL = 3;
  static readonly OK = 4;
  static readonly HELP = 5;
  static readonly STOP = 6;
  static readonly EXIT = 7;
  static readonly ITEM = 8;

  private readonly label: string;
  private readonly longLabel: string | null;
  private readonly commandType: number;
  private readonly priority: number;

  constructor(label: string, commandType: number, priority: number);
  constructor(label: string, longLabel: string | null, commandType: number, priority: number);
  constructor(label: string, ...rest: [number, number] | [string | null, number, number]) {
    super();
    const [longLabel, commandType, priority] = rest.length === 3 ? rest : [null, ...rest];
    this.label = required(label, 'label');
    this.longLabel = longLabel;
    this.commandType = checkBetween(commandType, Command.SCREEN, Command.ITEM, 'command type');
    this.priority = priority;
  }

  getLabel(): string {
    return this.label;
  }

  getLongLabel(): string | null {
    return this.longLabel;
  }

  getCommandType(): number {
    return this.commandType;
  }

  getPriority(): number {
    return this.priority;
  }
}
