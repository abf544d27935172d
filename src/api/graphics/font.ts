import { currentDevice } from '../../device/current-device.ts';
import { measureText, sizeOf, type Typeface } from '../../raster/text/typeface.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';
import { textOfChars, textOfSubstring } from './checks.ts';
import { chooseFontSizes, type FontSizes } from './font-sizes.ts';

/** A phone's fonts. Their sizes are fixed when the app first asks, as layouts depend on them. */
export class FontCache {
  readonly sizes = chooseFontSizes(currentDevice().screen, currentDevice().profile.fontScale);
  /** By face, style and size together, whose bits do not overlap. */
  readonly fonts = new Map<number, Font>();
}

export class Font extends JavaObject {
  static readonly STYLE_PLAIN = 0;
  static readonly STYLE_BOLD = 1;
  static readonly STYLE_ITALIC = 2;
  static readonly STYLE_UNDERLINED = 4;
  static readonly SIZE_SMALL = 8;
  static readonly SIZE_MEDIUM = 0;
  static readonly SIZE_LARGE = 16;
  static readonly FACE_SYSTEM = 0;
  static readonly FACE_MONOSPACE = 32;
  static readonly FACE_PROPORTIONAL = 64;
  static readonly FONT_STATIC_TEXT = 0;
  static readonly FONT_INPUT_TEXT = 1;

  /** @internal */
  readonly typeface: Typeface;
  private readonly face: number;
  private readonly style: number;
  private readonly size: number;

  private constructor(face: number, style: number, size: number, sizeIndex: number) {
    super();
    this.face = face;
    this.style = style;
    this.size = size;
    this.typeface = {
      size: sizeIndex,
      monospace: face === Font.FACE_MONOSPACE,
      bold: this.isBold(),
      italic: this.isItalic(),
      underlined: this.isUnderlined(),
    };
  }

  static getDefaultFont(): Font {
    return Font.getFont(Font.FACE_SYSTEM, Font.STYLE_PLAIN, Font.SIZE_MEDIUM);
  }

  static getFont(specifier: number): Font;
  static getFont(face: number, style: number, size: number): Font;
  static getFont(face: number, style?: number, size?: number): Font {
    if (style === undefined || size === undefined) {
      if (face === Font.FONT_STATIC_TEXT || face === Font.FONT_INPUT_TEXT) {
        return Font.getDefaultFont();
      }
      throw new IllegalArgumentException(`Invalid font specifier ${face}`);
    }

    const sizeName = SIZE_NAMES[size];
    if (!FACES.includes(face) || sizeName === undefined || (style & ALL_STYLES) !== style) {
      throw new IllegalArgumentException(`No font has face ${face}, style ${style}, size ${size}`);
    }

    const { fonts, sizes } = currentDevice().state(FontCache);
    let font = fonts.get(face | style | size);
    if (font === undefined) {
      font = new Font(face, style, size, sizes[sizeName]);
      fonts.set(face | style | size, font);
    }
    return font;
  }

  getFace(): number {
    return this.face;
  }

  getStyle(): number {
    return this.style;
  }

  getSize(): number {
    return this.size;
  }

  isPlain(): boolean {
    return this.style === Font.STYLE_PLAIN;
  }

  isBold(): boolean {
    return (this.style & Font.STYLE_BOLD) !== 0;
  }

  isItalic(): boolean {
    return (this.style & Font.STYLE_ITALIC) !== 0;
  }

  isUnderlined(): boolean {
    return (this.style & Font.STYLE_UNDERLINED) !== 0;
  }

  getHeight(): number {
    return sizeOf(this.typeface).height;
  }

  getBaselinePosition(): number {
    return sizeOf(this.typeface).ascent;
  }

  charWidth(code: number): number {
    return this.stringWidth(String.fromCharCode(code));
  }

  charsWidth(chars: Uint16Array, offset: number, length: number): number {
    return this.stringWidth(textOfChars(chars, offset, length));
  }

  stringWidth(text: string): number {
    requireNonNull(text);
    return measureText(this.typeface, text);
  }

  substringWidth(text: string, offset: number, length: number): number {
    return this.stringWidth(textOfSubstring(text, offset, length));
  }
}

const FACES = [Font.FACE_SYSTEM, Font.FACE_MONOSPACE, Font.FACE_PROPORTIONAL];
const ALL_STYLES = Font.STYLE_BOLD | Font.STYLE_ITALIC | Font.STYLE_UNDERLINED;
const SIZE_NAMES: Readonly<Record<number, keyof FontSizes>> = {
  [Font.SIZE_SMALL]: 'small',
  [Font.SIZE_MEDIUM]: 'medium',
  [Font.SIZE_LARGE]: 'large',
};
