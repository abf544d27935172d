import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { Placement } from '../game/layer.ts';
import { Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { colorGameBindings } from './color-game/bindings.ts';
import { gameBindings } from './game/bindings.ts';
import { SiemensImage, SiemensLcduiImage } from './image.ts';
import { NativeMem } from './native-mem.ts';
import { phoneBindings } from './phone/bindings.ts';

type Bitmap = [bytes: Int8Array, width: number, height: number];

const MIDP_IMAGE = 'javax.microedition.lcdui.Image';

function wrapBitmap(...[bytes, width, height, isTransparent]: [...Bitmap, boolean?]): SiemensImage {
  return new SiemensImage(
    isTransparent
      ? SiemensImage.createTransparentImageFromBitmap(bytes, width, height)
      : SiemensImage.createImageFromBitmap(bytes, width, height),
  );
}

const images = [
  bindClass('com.siemens.mp.ui.Image', SiemensImage, {
    members: [
      'static final int COLOR_BMP_8BIT',
      [
        'Image(int, int)',
        (...size: [number, number]) => new SiemensImage(Image.createImage(...size)),
      ],
      [
        'Image(Image)',
        (source: SiemensImage) => new SiemensImage(Image.createImage(requireNonNull(source).image)),
      ],
      [
        'Image(byte[])',
        (data: Int8Array) =>
          new SiemensImage(Image.createImage(data, 0, requireNonNull(data).length)),
      ],
      ['Image(byte[], int, int)', wrapBitmap],
      ['Image(byte[], int, int, boolean)', wrapBitmap],
      [
        'Image(byte[], int, int, int) throws IOException',
        (...bitmap: [...Bitmap, type: number]) =>
          new SiemensImage(SiemensImage.createRGBImage(...bitmap)),
      ],
      [
        'Image(String, boolean) throws IOException',
        (name: string, scales: boolean) =>
          new SiemensImage(
            scales ? SiemensImage.createImageWithScaling(name) : Image.createImage(name),
          ),
      ],
      'int getWidth()',
      'int getHeight()',
      `static ${MIDP_IMAGE} createImageFromBitmap(byte[], int, int)`,
      `static ${MIDP_IMAGE} createTransparentImageFromBitmap(byte[], int, int)`,
      `static ${MIDP_IMAGE} createRGBImage(byte[], int, int, int) throws IOException`,
      `static ${MIDP_IMAGE} createImageWithScaling(String) throws IOException`,
      `static ${MIDP_IMAGE} createImageWithoutScaling(String) throws IOException`,
      `static void mirrorImageHorizontally(${MIDP_IMAGE})`,
      `static void mirrorImageVertically(${MIDP_IMAGE})`,
      `static Image getNativeImage(${MIDP_IMAGE})`,
    ],
  }),
  bindClass('com.siemens.mp.lcdui.Image', SiemensLcduiImage, {
    members: [
      `static ${MIDP_IMAGE} createImageFromFile(String, int, int) throws IOException`,
      `static ${MIDP_IMAGE} createImageFromFile(String, boolean) throws IOException as createScreenImageFromFile`,
      `static void writeBmpToFile(${MIDP_IMAGE}, String) throws IOException`,
      `static int getPixelColor(${MIDP_IMAGE}, int, int)`,
      `static void setPixelColor(${MIDP_IMAGE}, int, int, int)`,
    ],
  }),
];

export default {
  bindings: [
    bindClass('com.siemens.mp.misc.NativeMem', NativeMem, { members: ['NativeMem()'] }),
    ...phoneBindings,
    ...images,
    ...gameBindings,
    ...colorGameBindings,
  ],
  stateClasses: { Placement },
} satisfies ApiPackage;
