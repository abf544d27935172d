import { clamp } from '../../../common/numbers.ts';
import { currentDevice } from '../../../device/current-device.ts';
import type { Surface } from '../../../raster/surface.ts';
import { Font } from '../../graphics/font.ts';

export const COLORS = {
  paper: 0xffffff,
  ink: 0x1b2330,
  muted: 0x586477,
  line: 0xaab4c3,
  field: 0xeef1f6,
  accent: 0x1d63d8,
  tint: 0xdde9fc,
  bar: 0x1a2538,
  onBar: 0xffffff,
  mutedOnBar: 0xb4c3da,
} as const;

/** The fonts and distances of the phone's own screens, which follow the size of the screen. */
export interface Theme {
  readonly font: Font;
  readonly boldFont: Font;
  readonly smallFont: Font;
  readonly labelFont: Font;
  readonly lineHeight: number;
  /** The unit of spacing. */
  readonly gap: number;
  /** Between the edge of the screen and a form's items. */
  readonly margin: number;
  readonly radius: number;
  /** Of a row of a list or menu, a button or a field. */
  readonly rowHeight: number;
  readonly barHeight: number;
  readonly tickerHeight: number;
}

/** Below this, the strokes of bold letters run together. */
const LEAST_BOLD_HEIGHT = 11;

const themes = new WeakMap<Surface, Theme>();

export function currentTheme(): Theme {
  const { screen } = currentDevice();
  let theme = themes.get(screen);
  if (theme === undefined) {
    theme = createTheme(Math.min(screen.width, screen.height));
    themes.set(screen, theme);
  }
  return theme;
}

function createTheme(shortSide: number): Theme {
  const fontOf = (style: number, size: number): Font => Font.getFont(Font.FACE_SYSTEM, style, size);
  const boldOf = (size: number): Font => {
    const bold = fontOf(Font.STYLE_BOLD, size);
    return bold.getHeight() < LEAST_BOLD_HEIGHT ? fontOf(Font.STYLE_PLAIN, size) : bold;
  };
  const font = fontOf(Font.STYLE_PLAIN, Font.SIZE_MEDIUM);
  const smallFont = fontOf(Font.STYLE_PLAIN, Font.SIZE_SMALL);
  const lineHeight = font.getHeight();
  const gap = clamp(Math.round(shortSide / 58), 1, 8);
  const padding = 2 * gap - 2;
  return {
    font,
    boldFont: boldOf(Font.SIZE_MEDIUM),
    smallFont,
    labelFont: boldOf(Font.SIZE_SMALL),
    lineHeight,
    gap,
    margin: 2 * gap + 1,
    radius: gap + 1,
    rowHeight: lineHeight + Math.max(2, padding + (gap > 4 ? gap : 0)),
    barHeight: lineHeight + Math.max(1, padding),
    tickerHeight: smallFont.getHeight() + gap,
  };
}
