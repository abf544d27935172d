import { defineApp, Display, MIDlet } from 'midlet-gl';
import { MaterialsCanvas } from './materials-canvas.ts';

class MaterialsMidlet extends MIDlet {
  private readonly canvas = new MaterialsCanvas();

  protected startApp(): void {
    Display.getDisplay(this).setCurrent(this.canvas);
  }
}

export default defineApp({
  name: 'Materials',
  vendor: 'midlet-gl',
  midlet: MaterialsMidlet,
  screen: '240x320',
});
