import { type ApiPackage, bindClass } from '../../vm/binding/binding.ts';
import { textOfChars, textOfSubstring } from './checks.ts';
import { GlyphWatch, waitForGlyphs } from './extra-glyphs.ts';
import { Font, FontCache } from './font.ts';
import { Graphics } from './graphics.ts';
import { Image } from './image.ts';

/** A Java thread can wait for a font file, so its text is never drawn with gaps. */
function drawString(graphics: Graphics, text: string, x: number, y: number, anchor: number): void {
  if (text !== null) waitForGlyphs(graphics.getFont().typeface, text);
  graphics.drawString(text, x, y, anchor);
}

type Place = [x: number, y: number, anchor: number];

const graphics = bindClass('javax.microedition.lcdui.Graphics', Graphics, {
  members: [
    'static final int HCENTER',
    'static final int VCENTER',
    'static final int LEFT',
    'static final int RIGHT',
    'static final int TOP',
    'static final int BOTTOM',
    'static final int BASELINE',
    'static final int SOLID',
    'static final int DOTTED',
    'void translate(int, int)',
    'int getTranslateX()',
    'int getTranslateY()',
    'void setClip(int, int, int, int)',
    'void clipRect(int, int, int, int)',
    'int getClipX()',
    'int getClipY()',
    'int getClipWidth()',
    'int getClipHeight()',
    'void setColor(int)',
    'void setColor(int, int, int)',
    'void setGrayScale(int)',
    'int getColor()',
    'int getRedComponent()',
    'int getGreenComponent()',
    'int getBlueComponent()',
    'int getGrayScale()',
    'int getDisplayColor(int)',
    'void setStrokeStyle(int)',
    'int getStrokeStyle()',
    'void setFont(Font)',
    'Font getFont()',
    'void drawLine(int, int, int, int)',
    'void drawRect(int, int, int, int)',
    'void fillRect(int, int, int, int)',
    'void drawRoundRect(int, int, int, int, int, int)',
    'void fillRoundRect(int, int, int, int, int, int)',
    'void drawArc(int, int, int, int, int, int)',
    'void fillArc(int, int, int, int, int, int)',
    'void fillTriangle(int, int, int, int, int, int)',
    ['void drawString(String, int, int, int)', drawString],
    [
      'void drawSubstring(String, int, int, int, int, int)',
      (target: Graphics, text: string, offset: number, length: number, ...place: Place) =>
        drawString(target, textOfSubstring(text, offset, length), ...place),
    ],
    [
      'void drawChar(char, int, int, int)',
      (target: Graphics, code: number, ...place: Place) =>
        drawString(target, String.fromCharCode(code), ...place),
    ],
    [
      'void drawChars(char[], int, int, int, int, int)',
      (target: Graphics, chars: Uint16Array, offset: number, length: number, ...place: Place) =>
        drawString(target, textOfChars(chars, offset, length), ...place),
    ],
    'void drawImage(Image, int, int, int)',
    'void drawRegion(Image, int, int, int, int, int, int, int, int)',
    'void drawRGB(int[], int, int, int, int, int, int, boolean)',
    'void copyArea(int, int, int, int, int, int, int)',
  ],
});

const image = bindClass('javax.microedition.lcdui.Image', Image, {
  members: [
    'static Image createImage(int, int)',
    'static Image createImage(Image)',
    'static Image createImage(String) throws IOException',
    'static Image createImage(InputStream) throws IOException',
    'static Image createImage(byte[], int, int)',
    'static Image createImage(Image, int, int, int, int, int)',
    'static Image createRGBImage(int[], int, int, boolean)',
    'Graphics getGraphics()',
    'int getWidth()',
    'int getHeight()',
    'boolean isMutable()',
    'void getRGB(int[], int, int, int, int, int, int)',
  ],
});

const font = bindClass('javax.microedition.lcdui.Font', Font, {
  modifier: 'final',
  members: [
    'static final int STYLE_PLAIN',
    'static final int STYLE_BOLD',
    'static final int STYLE_ITALIC',
    'static final int STYLE_UNDERLINED',
    'static final int SIZE_SMALL',
    'static final int SIZE_MEDIUM',
    'static final int SIZE_LARGE',
    'static final int FACE_SYSTEM',
    'static final int FACE_MONOSPACE',
    'static final int FACE_PROPORTIONAL',
    'static final int FONT_STATIC_TEXT',
    'static final int FONT_INPUT_TEXT',
    'static Font getDefaultFont()',
    'static Font getFont(int)',
    'static Font getFont(int, int, int)',
    'int getFace()',
    'int getStyle()',
    'int getSize()',
    'boolean isPlain()',
    'boolean isBold()',
    'boolean isItalic()',
    'boolean isUnderlined()',
    'int getHeight()',
    'int getBaselinePosition()',
    'int charWidth(char)',
    'int charsWidth(char[], int, int)',
    'int stringWidth(String)',
    'int substringWidth(String, int, int)',
  ],
});

export default {
  bindings: [graphics, image, font],
  stateClasses: { FontCache, GlyphWatch },
} satisfies ApiPackage;
