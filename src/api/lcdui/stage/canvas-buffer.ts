import { currentDevice } from '../../../device/current-device.ts';
import { WHITE } from '../../../raster/color.ts';
import { Surface } from '../../../raster/surface.ts';
import { Graphics } from '../../graphics/graphics.ts';
import { sameSize } from '../geometry.ts';

/**
 * The back buffer that a phone's canvases share. It has the size of the screen, whatever theirs is,
 * because only then does 3D reach the screen without leaving the GPU.
 */
export class CanvasBuffer {
  private graphics: Graphics | undefined = undefined;

  /** The same object for every paint, since some games keep it and draw between paints. */
  getGraphics(): Graphics {
    const { screen } = currentDevice();
    if (this.graphics === undefined || !sameSize(this.graphics.surface, screen)) {
      const surface = new Surface(screen.width, screen.height);
      surface.pixels.fill(WHITE);
      this.graphics ??= new Graphics(surface);
      this.graphics.moveTo(surface);
    }
    return this.graphics;
  }
}

export function canvasGraphics(): Graphics {
  return currentDevice().state(CanvasBuffer).getGraphics();
}
