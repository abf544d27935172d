export { GameCanvas } from './game-canvas.ts';
export { Layer } from './layer.ts';
export { LayerManager } from './layer-manager.ts';
export { Sprite } from './sprite.ts';
export { TiledLayer } from './tiled-layer.ts';
