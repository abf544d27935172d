import { currentDevice } from '../../../device/current-device.ts';
import type { ElementDescription } from '../../../device/ports/user-interface.ts';
import type { Rectangle } from '../../../raster/surface.ts';
import { AlertType } from '../alert-type.ts';
import type { Painter } from '../look/painter.ts';
import { drawStroke, type Stroke, STROKES } from '../look/strokes.ts';
import { COLORS } from '../look/theme.ts';
import { Widget } from './widget.ts';

interface Badge {
  readonly name: string;
  readonly color: number;
  readonly strokes: readonly Stroke[];
}

/** The share of the screen's height that the symbol takes. */
const BADGE_SHARE = 0.15;

const BADGES = new Map<AlertType | null, Badge>([
  [
    AlertType.INFO,
    { name: 'Information', color: COLORS.accent, strokes: [STROKES.upperDot, STROKES.lowerBar] },
  ],
  [
    AlertType.WARNING,
    { name: 'Warning', color: 0xd97706, strokes: [STROKES.upperBar, STROKES.lowerDot] },
  ],
  [
    AlertType.ERROR,
    { name: 'Error', color: 0xd02f2f, strokes: [STROKES.slash, STROKES.backslash] },
  ],
  [AlertType.ALARM, { name: 'Alarm', color: 0x7443c9, strokes: [STROKES.clockHands] }],
  [AlertType.CONFIRMATION, { name: 'Confirmation', color: 0x1c8a4d, strokes: [STROKES.tick] }],
]);

/** The symbol of an alert's type. */
export class BadgeWidget extends Widget {
  alertType: AlertType | null = null;

  get isEmpty(): boolean {
    return !BADGES.has(this.alertType);
  }

  describe(): ElementDescription[] {
    return this.describeAs('image', BADGES.get(this.alertType)?.name ?? '');
  }

  protected contentWidth(): number {
    return Math.round(currentDevice().screen.height * BADGE_SHARE);
  }

  protected contentHeight(): number {
    return this.contentWidth();
  }

  protected drawContent(painter: Painter, area: Rectangle): void {
    const badge = BADGES.get(this.alertType);
    if (badge === undefined) return;
    painter.box(area, badge.color, Infinity);
    for (const stroke of badge.strokes) drawStroke(painter, stroke, area, COLORS.paper);
  }
}
