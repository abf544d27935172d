import {
  type ApiPackage,
  bindClass,
  bindInterface,
  type Member,
} from '../../vm/binding/binding.ts';
import { Graphics } from '../graphics/graphics.ts';
import type { Image } from '../graphics/image.ts';
import { requireNonNull } from '../lang/checks.ts';
import { DeviceControl } from './device-control.ts';
import { DirectGraphics } from './direct-graphics.ts';
import { DirectUtils } from './direct-utils.ts';
import { FullCanvas } from './full-canvas.ts';
import { gestureBindings } from './gestures/bindings.ts';
import { Recogniser } from './gestures/recogniser.ts';
import { IconCommand } from './icon-command.ts';
import { LCDUIUtil, TactileFeedback, VirtualKeyboard } from './touch-phone.ts';

const imports = ['javax.microedition.lcdui'];

/** A method of `DirectGraphics` whose receiver in Java is the `Graphics` itself. */
function onGraphics(declaration: string, name = /(\w+)\(/.exec(declaration)![1]!): Member {
  const method = Reflect.get(DirectGraphics.prototype, name) as (...args: unknown[]) => unknown;
  return [
    declaration,
    (graphics: Graphics, ...args: unknown[]) => method.apply(new DirectGraphics(graphics), args),
  ];
}

const drawing = [
  bindInterface('com.nokia.mid.ui.DirectGraphics', {
    imports,
    constants: DirectGraphics,
    // As on Nokia's phones, whose games cast a Graphics to it and back.
    implementedBy: Graphics,
    members: [
      'int FLIP_HORIZONTAL',
      'int FLIP_VERTICAL',
      'int ROTATE_90',
      'int ROTATE_180',
      'int ROTATE_270',
      'int TYPE_BYTE_1_GRAY',
      'int TYPE_BYTE_1_GRAY_VERTICAL',
      'int TYPE_BYTE_2_GRAY',
      'int TYPE_BYTE_4_GRAY',
      'int TYPE_BYTE_8_GRAY',
      'int TYPE_BYTE_332_RGB',
      'int TYPE_USHORT_444_RGB',
      'int TYPE_USHORT_4444_ARGB',
      'int TYPE_USHORT_555_RGB',
      'int TYPE_USHORT_1555_ARGB',
      'int TYPE_USHORT_565_RGB',
      'int TYPE_INT_888_RGB',
      'int TYPE_INT_8888_ARGB',
      onGraphics('void setARGBColor(int)'),
      onGraphics('int getAlphaComponent()'),
      onGraphics('int getNativePixelFormat()'),
      onGraphics('void drawImage(Image, int, int, int, int)'),
      onGraphics('void drawTriangle(int, int, int, int, int, int, int)'),
      onGraphics('void fillTriangle(int, int, int, int, int, int, int)'),
      onGraphics('void drawPolygon(int[], int, int[], int, int, int)'),
      onGraphics('void fillPolygon(int[], int, int[], int, int, int)'),
      onGraphics('void drawPixels(int[], boolean, int, int, int, int, int, int, int, int)'),
      onGraphics('void drawPixels(short[], boolean, int, int, int, int, int, int, int, int)'),
      onGraphics('void drawPixels(byte[], byte[], int, int, int, int, int, int, int, int)'),
      onGraphics('void getPixels(int[], int, int, int, int, int, int, int)'),
      onGraphics('void getPixels(short[], int, int, int, int, int, int, int)'),
      onGraphics(
        'void getPixels(byte[], byte[], int, int, int, int, int, int, int)',
        'getPixelsAndMask',
      ),
    ],
  }),
  bindClass('com.nokia.mid.ui.DirectUtils', DirectUtils, {
    imports,
    members: [
      [
        'static DirectGraphics getDirectGraphics(Graphics)',
        (graphics: Graphics) => requireNonNull(graphics),
      ],
      'static Image createImage(int, int, int)',
      'static Image createImage(byte[], int, int)',
    ],
  }),
];

const fullCanvas = bindClass('com.nokia.mid.ui.FullCanvas', FullCanvas, {
  modifier: 'abstract',
  imports,
  members: [
    'static final int KEY_UP_ARROW',
    'static final int KEY_DOWN_ARROW',
    'static final int KEY_LEFT_ARROW',
    'static final int KEY_RIGHT_ARROW',
    'static final int KEY_SOFTKEY1',
    'static final int KEY_SOFTKEY2',
    'static final int KEY_SOFTKEY3',
    'static final int KEY_SEND',
    'static final int KEY_END',
    'protected FullCanvas()',
    'void addCommand(Command)',
    'void setCommandListener(CommandListener)',
  ],
});

const deviceControl = bindClass('com.nokia.mid.ui.DeviceControl', DeviceControl, {
  members: [
    'static void setLights(int, int)',
    'static void flashLights(long)',
    'static void startVibra(int, long)',
    'static void stopVibra()',
  ],
});

type Rank = [type: number, priority: number];

const touchPhone = [
  bindClass('com.nokia.mid.ui.IconCommand', IconCommand, {
    imports,
    members: [
      'static final int ICON_ADD_CONTACT',
      'static final int ICON_BACK',
      'static final int ICON_OPTIONS',
      'static final int ICON_SEND_SMS',
      'static final int ICON_OK',
      'IconCommand(String, String, int, int, int)',
      [
        'IconCommand(String, int, int, int)',
        (label: string, ...rest: [...Rank, icon: number]) => new IconCommand(label, null, ...rest),
      ],
      [
        'IconCommand(String, String, Image, Image, int, int)',
        (label: string, longLabel: string, unselected: Image, selected: Image, ...rank: Rank) =>
          new IconCommand(label, longLabel, ...rank, { unselected, selected }),
      ],
      [
        'IconCommand(String, Image, Image, int, int)',
        (label: string, unselected: Image, selected: Image, ...rank: Rank) =>
          new IconCommand(label, null, ...rank, { unselected, selected }),
      ],
      'int getIconId()',
      'Image getUnselectedIcon()',
      'Image getSelectedIcon()',
    ],
  }),
  bindClass('com.nokia.mid.ui.TactileFeedback', TactileFeedback, {
    members: [
      'static final int FEEDBACK_STYLE_BASIC',
      'static final int FEEDBACK_STYLE_SENSITIVE',
      'TactileFeedback()',
      'boolean isTouchFeedbackSupported()',
      'void directFeedback(int)',
    ],
  }),
  bindInterface('com.nokia.mid.ui.KeyboardVisibilityListener', {
    members: ['void showNotify(int) as keyboardShown', 'void hideNotify(int) as keyboardHidden'],
  }),
  bindClass('com.nokia.mid.ui.VirtualKeyboard', VirtualKeyboard, {
    members: [
      'static final int CUSTOM_KEYBOARD',
      'static final int SYSTEM_KEYBOARD',
      'static boolean isVisible()',
      'static int getXPosition() as measure',
      'static int getYPosition() as measure',
      'static int getWidth() as measure',
      'static int getHeight() as measure',
      'static void hideOpenKeypadCommand(boolean) as configure',
      'static void suppressSizeChanged(boolean) as configure',
      'static void setVisibilityListener(KeyboardVisibilityListener) as configure',
    ],
  }),
  bindClass('com.nokia.mid.ui.LCDUIUtil', LCDUIUtil, {
    members: [
      'static boolean setObjectTrait(Object, String, Object)',
      'static Object getObjectTrait(Object, String)',
    ],
  }),
];

export default {
  bindings: [...drawing, fullCanvas, deviceControl, ...touchPhone, ...gestureBindings],
  stateClasses: { 'nokia.Recogniser': Recogniser },
} satisfies ApiPackage;
