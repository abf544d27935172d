import { packRgba } from '../../codecs/picture.ts';
import type { Snapshot } from '../../device/ports/camera.ts';
import type { ScreenSize } from '../../device/profile.ts';
import type { Rectangle } from '../../raster/surface.ts';
import { encodeSnapshot } from './snapshot-files.ts';

function createContext({ width, height }: ScreenSize): OffscreenCanvasRenderingContext2D {
  return new OffscreenCanvas(width, height).getContext('2d', { willReadFrequently: true })!;
}

export class Camera {
  private readonly video = document.createElement('video');
  private viewfinder = createContext({ width: 1, height: 1 });

  constructor(stream: MediaStream) {
    this.video.muted = true;
    this.video.playsInline = true;
    this.video.srcObject = stream;
  }

  get isPortrait(): boolean {
    return this.video.videoHeight > this.video.videoWidth;
  }

  /** Resolves once there is a frame. */
  start(): Promise<void> {
    return this.video.play();
  }

  close(): void {
    this.video.srcObject = null;
  }

  readFrame({ width, height }: ScreenSize): Uint32Array {
    const { canvas } = this.viewfinder;
    if (canvas.width !== width || canvas.height !== height) {
      this.viewfinder = createContext({ width, height });
    }
    this.draw(this.viewfinder, { x: 0, y: 0, width, height });
    const { data } = this.viewfinder.getImageData(0, 0, width, height);
    return packRgba(new Uint8Array(data.buffer), new Uint32Array(width * height));
  }

  takeSnapshot(snapshot: Snapshot): Promise<Uint8Array> {
    const context = createContext(snapshot);
    context.fillStyle = 'white';
    context.fillRect(0, 0, snapshot.width, snapshot.height);
    this.draw(context, snapshot.area);
    if (snapshot.isGray) {
      // White has no saturation, and this mode gives that to what is under it.
      context.globalCompositeOperation = 'saturation';
      context.fillRect(0, 0, snapshot.width, snapshot.height);
    }
    return encodeSnapshot(context, snapshot);
  }

  /** Covers the area with the middle of the picture, which keeps its proportions. */
  private draw(context: OffscreenCanvasRenderingContext2D, area: Rectangle): void {
    const { videoWidth, videoHeight } = this.video;
    const scale = Math.min(videoWidth / area.width, videoHeight / area.height);
    const [width, height] = [area.width * scale, area.height * scale];
    const from = [(videoWidth - width) / 2, (videoHeight - height) / 2, width, height] as const;
    context.drawImage(this.video, ...from, area.x, area.y, area.width, area.height);
  }
}
