const STANDARD_GRAVITY = 9.80665;

/**
 * In m/s², gravity included, along the screen as the user sees it: x to its right, y to its top and
 * z out of it. A phone that lies on its back reads +g on z.
 */
export interface Acceleration {
  readonly x: number;
  readonly y: number;
  readonly z: number;
}

export interface BatteryState {
  /** From 0 to 1. */
  readonly level: number;
  readonly isCharging: boolean;
}

/** Holds only its latest reading. The phone samples that on its own clock. */
export interface SensorSource<Reading> {
  /** On while the app has the sensor open. */
  setPowered(isPowered: boolean): void;
  /** Gives nothing until the first reading has come. */
  read(): Reading | undefined;
}

export interface SensorPort {
  readonly accelerometer?: SensorSource<Acceleration>;
  readonly battery?: SensorSource<BatteryState>;
}

/** A source whose reading is whatever was last put in it. */
export class ManualSource<Reading> implements SensorSource<Reading> {
  reading: Reading | undefined;
  isPowered = false;

  constructor(reading?: Reading) {
    this.reading = reading;
  }

  setPowered(isPowered: boolean): void {
    this.isPowered = isPowered;
  }

  read(): Reading | undefined {
    return this.reading;
  }
}

/**
 * What a phone at rest reads when it is tipped from lying on its back, by some degrees towards its
 * right edge and towards its bottom edge: the way that a ball on its screen would roll.
 */
export function accelerationAtTilt(right: number, down: number): Acceleration {
  const degrees = Math.hypot(right, down);
  if (degrees === 0) return { x: 0, y: 0, z: STANDARD_GRAVITY };
  const radians = (degrees * Math.PI) / 180;
  const perDegree = (STANDARD_GRAVITY * Math.sin(radians)) / degrees;
  return { x: -right * perDegree, y: down * perDegree, z: STANDARD_GRAVITY * Math.cos(radians) };
}

/** The same acceleration, along axes that are turned anticlockwise by some quarters of a circle. */
export function alongTurnedAxes({ x, y, z }: Acceleration, quarters: number): Acceleration {
  const turns = quarters & 3;
  if (turns === 1) return { x: y, y: -x, z };
  if (turns === 2) return { x: -x, y: -y, z };
  return turns === 3 ? { x: -y, y: x, z } : { x, y, z };
}
