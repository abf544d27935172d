import { Canvas, Connector } from 'midlet-gl';
import { type Data, Orientation, type SensorConnection, SensorManager } from 'midlet-gl/sensor';
import type { Point } from './levels.ts';

const GRAVITY = 9.81;
const KEY_SLOPE = 0.3;

/** The slope of the board, from the accelerometer and the arrow keys together. */
export class Steering {
  /** The game actions whose keys are down. */
  readonly held = new Set<number>();
  private measured: Point = { x: 0, y: 0 };

  /** A phone without an accelerometer is played by its keys. */
  async connect(): Promise<void> {
    const [info] = SensorManager.findSensors('acceleration', null);
    if (info === undefined) return;
    const sensor = await Connector.open<SensorConnection>(info.getUrl());
    sensor.setDataListener(this, 1);
  }

  dataReceived(_sensor: SensorConnection, data: Data[]): void {
    let [x = 0, y = 0] = data.map((channel) => channel.getDoubleValues()[0]! / GRAVITY);
    // The sensor is fixed to the phone's body, so each quarter turn of the display is undone.
    const turns = Orientation.getDisplayOrientation() - Orientation.ORIENTATION_PORTRAIT;
    for (let turn = 0; turn < turns; turn++) [x, y] = [-y, x];
    // It feels what holds the phone up, and its y points up the screen.
    this.measured = { x: -x, y };
  }

  /** The share of gravity that pulls to the right and down the screen. */
  slope(): Point {
    const pull = (action: number): number => (this.held.has(action) ? KEY_SLOPE : 0);
    return {
      x: this.measured.x + pull(Canvas.RIGHT) - pull(Canvas.LEFT),
      y: this.measured.y + pull(Canvas.DOWN) - pull(Canvas.UP),
    };
  }
}
