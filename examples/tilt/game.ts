import { type Level, LEVELS, type Point } from './levels.ts';
import { Marble } from './marble.ts';
import { sounds } from './sounds.ts';

// In cells and seconds.
const GEM_REACH = 0.6;
const HOLE_REACH = 0.38;
const LOUD_IMPACT = 1.5;
const SINK_TIME = 0.5;

/** The rules: gather every gem, and then roll into the goal. */
export class Game {
  phase: 'ready' | 'rolling' | 'falling' | 'scoring' | 'won' = 'ready';
  levelIndex = 0;
  seconds = 0;
  bestSeconds = Infinity;
  marble!: Marble;
  gems: Point[] = [];
  gemCount = 0;
  /** From 0 to 1, as the marble drops into a hole or the goal. */
  depth = 0;
  private holes: Point[] = [];
  private goal!: Point;
  private pit!: Point;

  constructor() {
    this.enterLevel(0);
  }

  get level(): Level {
    return LEVELS[this.levelIndex]!;
  }

  get isUnderWay(): boolean {
    return this.phase !== 'ready' && this.phase !== 'won';
  }

  start(): void {
    if (this.isUnderWay) return;
    this.seconds = 0;
    this.enterLevel(0);
    this.phase = 'rolling';
  }

  advance(slope: Point, seconds: number): void {
    this.seconds += seconds;
    if (this.phase === 'rolling') this.roll(slope, seconds);
    else this.sink(seconds / SINK_TIME);
  }

  private roll(slope: Point, seconds: number): void {
    const { marble } = this;
    const impact = marble.roll(this.level, slope, seconds);
    if (impact > LOUD_IMPACT) sounds.knock(impact);

    const left = this.gems.filter((gem) => marble.distanceTo(gem) > GEM_REACH);
    if (left.length < this.gems.length) sounds.gem(this.gemCount - this.gems.length);
    this.gems = left;

    const pits = left.length === 0 ? [...this.holes, this.goal] : this.holes;
    const pit = pits.find((each) => marble.distanceTo(each) < HOLE_REACH);
    if (pit === undefined) return;
    this.pit = pit;
    this.phase = pit === this.goal ? 'scoring' : 'falling';
    if (pit === this.goal) sounds.goal();
    else sounds.fall();
  }

  private sink(step: number): void {
    this.depth += step;
    this.marble.x += (this.pit.x - this.marble.x) * step * 5;
    this.marble.y += (this.pit.y - this.marble.y) * step * 5;
    if (this.depth < 1) return;

    if (this.phase === 'scoring' && this.levelIndex === LEVELS.length - 1) {
      this.bestSeconds = Math.min(this.bestSeconds, this.seconds);
      this.phase = 'won';
      return;
    }
    if (this.phase === 'scoring') this.enterLevel(this.levelIndex + 1);
    else this.placeMarble();
    this.phase = 'rolling';
  }

  private enterLevel(index: number): void {
    this.levelIndex = index;
    this.gems = this.level.find('*');
    this.gemCount = this.gems.length;
    this.holes = this.level.find('O');
    this.goal = this.level.find('G')[0]!;
    this.placeMarble();
  }

  private placeMarble(): void {
    this.marble = new Marble(this.level.find('S')[0]!);
    this.depth = 0;
  }
}
