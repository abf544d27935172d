import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { GameCanvas } from './game-canvas.ts';
import { LayerManager } from './layer-manager.ts';
import { Layer } from './layer.ts';
import {
  GAME_CANVAS_MEMBERS,
  LAYER_MANAGER_MEMBERS,
  LAYER_MEMBERS,
  SPRITE_MEMBERS,
  TILED_LAYER_MEMBERS,
} from './members.ts';
import { Sprite } from './sprite.ts';
import { TiledLayer } from './tiled-layer.ts';

const imports = ['javax.microedition.lcdui'];

export default {
  bindings: [
    bindClass('javax.microedition.lcdui.game.GameCanvas', GameCanvas, {
      modifier: 'abstract',
      imports,
      members: GAME_CANVAS_MEMBERS,
    }),
    bindClass('javax.microedition.lcdui.game.Layer', Layer, {
      modifier: 'abstract',
      imports,
      members: [...LAYER_MEMBERS, 'abstract void paint(Graphics)'],
    }),
    bindClass('javax.microedition.lcdui.game.LayerManager', LayerManager, {
      imports,
      members: LAYER_MANAGER_MEMBERS,
    }),
    bindClass('javax.microedition.lcdui.game.Sprite', Sprite, {
      imports,
      members: [
        'static final int TRANS_NONE',
        'static final int TRANS_ROT90',
        'static final int TRANS_ROT180',
        'static final int TRANS_ROT270',
        'static final int TRANS_MIRROR',
        'static final int TRANS_MIRROR_ROT90',
        'static final int TRANS_MIRROR_ROT180',
        'static final int TRANS_MIRROR_ROT270',
        'Sprite(Image)',
        'Sprite(Image, int, int)',
        'Sprite(Sprite)',
        ...SPRITE_MEMBERS,
        'void setTransform(int)',
        'void defineReferencePixel(int, int)',
        'void setRefPixelPosition(int, int)',
        'int getRefPixelX()',
        'int getRefPixelY()',
        'void defineCollisionRectangle(int, int, int, int)',
        'final boolean collidesWith(Sprite, boolean)',
        'final boolean collidesWith(TiledLayer, boolean)',
        'final boolean collidesWith(Image, int, int, boolean)',
        'final void paint(Graphics)',
      ],
    }),
    bindClass('javax.microedition.lcdui.game.TiledLayer', TiledLayer, {
      imports,
      members: [
        'TiledLayer(int, int, Image, int, int)',
        ...TILED_LAYER_MEMBERS,
        'final void paint(Graphics)',
      ],
    }),
  ],
} satisfies ApiPackage;
