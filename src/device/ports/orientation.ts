/** How the display is held: the quarter turns anticlockwise from upright portrait. */
export type QuarterTurns = 0 | 1 | 2 | 3;

/** The way that the display is held. A host turns it, and the phone listens. */
export class OrientationPort {
  /** Absent for a display that has never been turned and has no way up of its own. */
  turns: QuarterTurns | undefined;
  /** Hears of each change. */
  onTurn: (() => void) | undefined;

  constructor(turns?: QuarterTurns) {
    this.turns = turns;
  }

  turnTo(turns: QuarterTurns): void {
    if (turns === this.turns) return;
    this.turns = turns;
    this.onTurn?.();
  }
}
