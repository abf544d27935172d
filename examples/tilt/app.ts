import { defineApp, Display, MIDlet } from 'midlet-gl';
import { Orientation, type OrientationListener } from 'midlet-gl/sensor';
import { Steering } from './steering.ts';
import { TiltCanvas } from './tilt-canvas.ts';

const { ORIENTATION_PORTRAIT, ORIENTATION_PORTRAIT_180, ORIENTATION_LANDSCAPE } = Orientation;

class TiltMidlet extends MIDlet implements OrientationListener {
  private readonly steering = new Steering();
  private readonly canvas = new TiltCanvas(this.steering);

  constructor() {
    super();
    Orientation.addOrientationListener(this);
    void this.steering.connect();
  }

  protected startApp(): void {
    Display.getDisplay(this).setCurrent(this.canvas);
  }

  displayOrientationChanged(display: number): void {
    const isUpright = display === ORIENTATION_PORTRAIT || display === ORIENTATION_PORTRAIT_180;
    Orientation.setAppOrientation(isUpright ? ORIENTATION_PORTRAIT : ORIENTATION_LANDSCAPE);
  }
}

export default defineApp({
  name: 'Tilt',
  vendor: 'midlet-gl',
  midlet: TiltMidlet,
  attributes: { 'Nokia-MIDlet-App-Orientation': 'manual' },
});
