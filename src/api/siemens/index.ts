export { ExtendedImage } from './game/extended-image.ts';
export { GraphicObject, GraphicObjectManager } from './game/graphic-object.ts';
export { Light, Vibrator } from './game/hardware.ts';
export { MaskedSprite } from './game/sprite.ts';
export { TiledBackground } from './game/tiled-background.ts';
export { SiemensImage } from './image.ts';
