import { bindClass, type Member } from '../../../vm/binding/binding.ts';
import {
  GAME_CANVAS_MEMBERS,
  LAYER_MANAGER_MEMBERS,
  LAYER_MEMBERS,
  SPRITE_MEMBERS,
  TILED_LAYER_MEMBERS,
} from '../../game/members.ts';
import { Sprite } from '../../game/sprite.ts';
import { TiledLayer } from '../../game/tiled-layer.ts';
import type { Image } from '../../graphics/image.ts';
import { requireNonNull } from '../../lang/checks.ts';
import {
  ColorGameCanvas,
  ColorLayer,
  ColorLayerManager,
  ColorSprite,
  ColorTiledLayer,
  placementOfSize,
} from './classes.ts';

const imports = ['javax.microedition.lcdui'];

/** Binds a method to the one of the MIDP layer inside, which has the same name unless one is given. */
function delegate(declaration: string, name = /(\w+)\(/.exec(declaration)![1]!): Member {
  return [
    declaration,
    ({ inner }: ColorLayer, ...args: unknown[]) =>
      Reflect.apply(Reflect.get(inner, name), inner, args),
  ];
}

function delegateAll(declarations: readonly string[]): Member[] {
  return declarations.map((declaration) => delegate(declaration));
}

export const colorGameBindings = [
  bindClass('com.siemens.mp.color_game.GameCanvas', ColorGameCanvas, {
    modifier: 'abstract',
    imports,
    members: GAME_CANVAS_MEMBERS,
  }),
  bindClass('com.siemens.mp.color_game.Layer', ColorLayer, {
    modifier: 'abstract',
    imports,
    members: [
      [
        'protected Layer(int, int)',
        (width: number, height: number) => new ColorLayer(placementOfSize(width, height), null),
      ],
      [
        'protected Layer(Image)',
        (image: Image) =>
          new ColorLayer(
            placementOfSize(requireNonNull(image).getWidth(), image.getHeight()),
            image,
          ),
      ],
      ...delegateAll(LAYER_MEMBERS),
      'void setWidth(int)',
      'void setHeight(int)',
      'protected Image getLayerImage()',
      'protected void setLayerImage(Image)',
      'protected void copyAllLayerVariables(Layer)',
      'abstract void paint(Graphics)',
    ],
  }),
  bindClass('com.siemens.mp.color_game.LayerManager', ColorLayerManager, {
    imports,
    members: LAYER_MANAGER_MEMBERS,
  }),
  bindClass('com.siemens.mp.color_game.Sprite', ColorSprite, {
    imports,
    members: [
      ['Sprite(Image)', (image: Image) => new ColorSprite(new Sprite(image))],
      [
        'Sprite(Image, int, int)',
        (...sheet: [Image, number, number]) => new ColorSprite(new Sprite(...sheet)),
      ],
      [
        'Sprite(Sprite)',
        (source: ColorSprite) => new ColorSprite(new Sprite(requireNonNull(source).inner)),
      ],
      ...delegateAll(SPRITE_MEMBERS),
      delegate('void setCollisionRectangle(int, int, int, int)', 'defineCollisionRectangle'),
      delegate('boolean collidesWith(Image, int, int, boolean)'),
      [
        'boolean collidesWith(Sprite, boolean)',
        ({ inner }: ColorSprite, other: ColorSprite, pixelLevel: boolean) =>
          inner.collidesWith(requireNonNull(other).inner, pixelLevel),
      ],
      'final void paint(Graphics)',
    ],
  }),
  bindClass('com.siemens.mp.color_game.TiledLayer', ColorTiledLayer, {
    imports,
    members: [
      [
        'TiledLayer(int, int, Image, int, int)',
        (...grid: ConstructorParameters<typeof TiledLayer>) =>
          new ColorTiledLayer(new TiledLayer(...grid)),
      ],
      ...delegateAll(TILED_LAYER_MEMBERS),
      'final void paint(Graphics)',
    ],
  }),
];
