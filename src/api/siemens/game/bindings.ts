import { bindClass } from '../../../vm/binding/binding.ts';
import { requireNonNull } from '../../lang/checks.ts';
import { ExtendedImage } from './extended-image.ts';
import { GraphicObject, GraphicObjectManager } from './graphic-object.ts';
import { Light, Vibrator } from './hardware.ts';
import { pictureOfBits } from './masks.ts';
import { MaskedSprite } from './sprite.ts';
import { TILE_SIZE, TiledBackground } from './tiled-background.ts';

const imports = ['javax.microedition.lcdui'];

function spriteOfBits(
  bits: Int8Array,
  offset: number,
  width: number,
  height: number,
  mask: Int8Array | null,
  maskOffset: number,
  frames: number,
): MaskedSprite {
  const picture = pictureOfBits(bits, offset, width, height * frames);
  return new MaskedSprite(
    picture,
    mask && pictureOfBits(mask, maskOffset, width, height * frames),
    frames,
  );
}

function backgroundOfBits(
  bits: Int8Array,
  mask: Int8Array | null,
  ...map: [map: Int8Array, columns: number, rows: number]
): TiledBackground {
  const height = requireNonNull(bits).length;
  const tiles = pictureOfBits(bits, 0, TILE_SIZE, height);
  return new TiledBackground(tiles, mask && pictureOfBits(mask, 0, TILE_SIZE, height), ...map);
}

export const gameBindings = [
  bindClass('com.siemens.mp.game.ExtendedImage', ExtendedImage, {
    imports,
    members: [
      'ExtendedImage(Image)',
      'Image getImage()',
      'void clear(byte)',
      'int getPixel(int, int)',
      'void setPixel(int, int, byte)',
      'void getPixelBytes(byte[], int, int, int, int)',
      'void setPixels(byte[], int, int, int, int)',
      'void blitToScreen(int, int)',
    ],
  }),
  bindClass('com.siemens.mp.game.GraphicObject', GraphicObject, {
    members: ['protected GraphicObject()', 'boolean getVisible()', 'void setVisible(boolean)'],
  }),
  bindClass('com.siemens.mp.game.GraphicObjectManager', GraphicObjectManager, {
    imports,
    members: [
      'GraphicObjectManager()',
      'static byte[] createTextureBits(int, int, byte[])',
      'void addObject(GraphicObject)',
      'void insertObject(GraphicObject, int)',
      'GraphicObject getObjectAt(int)',
      'int getObjectPosition(GraphicObject)',
      'void deleteObject(int)',
      'void deleteObject(GraphicObject)',
      'void paint(Image, int, int)',
      'void paint(ExtendedImage, int, int)',
    ],
  }),
  bindClass('com.siemens.mp.game.Sprite', MaskedSprite, {
    imports,
    members: [
      'Sprite(Image, Image, int)',
      'Sprite(ExtendedImage, ExtendedImage, int)',
      ['Sprite(byte[], int, int, int, byte[], int, int)', spriteOfBits],
      'int getFrame()',
      'void setFrame(int)',
      'int getXPosition()',
      'int getYPosition()',
      'void setPosition(int, int)',
      'void setCollisionRectangle(int, int, int, int)',
      'boolean isCollidingWith(Sprite)',
      'boolean isCollidingWithPos(int, int)',
    ],
  }),
  bindClass('com.siemens.mp.game.TiledBackground', TiledBackground, {
    imports,
    members: [
      'TiledBackground(Image, Image, byte[], int, int)',
      'TiledBackground(ExtendedImage, ExtendedImage, byte[], int, int)',
      ['TiledBackground(byte[], byte[], byte[], int, int)', backgroundOfBits],
      'void setPositionInMap(int, int)',
    ],
  }),
  bindClass('com.siemens.mp.game.Light', Light, {
    members: ['Light()', 'static void setLightOn()', 'static void setLightOff()'],
  }),
  bindClass('com.siemens.mp.game.Vibrator', Vibrator, {
    members: [
      'Vibrator()',
      'static void triggerVibrator(int)',
      'static void startVibrator()',
      'static void stopVibrator()',
    ],
  }),
];
