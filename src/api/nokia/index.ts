export { DeviceControl } from './device-control.ts';
export { DirectGraphics } from './direct-graphics.ts';
export { DirectUtils } from './direct-utils.ts';
export { FullCanvas } from './full-canvas.ts';
