import { AlertPane } from '../items/alert-pane.ts';
import { BadgeWidget } from '../items/badge-widget.ts';
import { ChoiceWidget } from '../items/choice-widget.ts';
import { CustomWidget } from '../items/custom-widget.ts';
import { DateWidget } from '../items/date-widget.ts';
import { GaugeWidget, SliderWidget } from '../items/gauge.ts';
import { ImageWidget } from '../items/image-item.ts';
import { ItemPane } from '../items/item-pane.ts';
import { PopupWidget } from '../items/popup-widget.ts';
import { SpacerWidget } from '../items/spacer.ts';
import { StringWidget } from '../items/string-item.ts';
import { ListPane } from '../list.ts';
import { Reporter } from '../stage/app-calls.ts';
import { CanvasBuffer } from '../stage/canvas-buffer.ts';
import { CanvasPane } from '../stage/canvas-pane.ts';
import { InputRouter } from '../stage/input-router.ts';
import { CommandMenu, ValueMenu } from '../stage/menu.ts';
import { Pacer } from '../stage/pacer.ts';
import { PaintLock } from '../stage/paint-lock.ts';
import { Scroller } from '../stage/scroller.ts';
import { Stage } from '../stage/stage.ts';
import { MultiTap } from '../text/multi-tap.ts';
import { TextBuffer, TextRevisions } from '../text/text-buffer.ts';
import { TextWidget } from '../text/text-widget.ts';

export const stateClasses = {
  'lcdui.AlertPane': AlertPane,
  'lcdui.BadgeWidget': BadgeWidget,
  'lcdui.CanvasBuffer': CanvasBuffer,
  'lcdui.CanvasPane': CanvasPane,
  'lcdui.ChoiceWidget': ChoiceWidget,
  'lcdui.CommandMenu': CommandMenu,
  'lcdui.CustomWidget': CustomWidget,
  'lcdui.DateWidget': DateWidget,
  'lcdui.GaugeWidget': GaugeWidget,
  'lcdui.ImageWidget': ImageWidget,
  'lcdui.InputRouter': InputRouter,
  'lcdui.ItemPane': ItemPane,
  'lcdui.ListPane': ListPane,
  'lcdui.MultiTap': MultiTap,
  'lcdui.Pacer': Pacer,
  'lcdui.PaintLock': PaintLock,
  'lcdui.PopupWidget': PopupWidget,
  'lcdui.Reporter': Reporter,
  'lcdui.Scroller': Scroller,
  'lcdui.SliderWidget': SliderWidget,
  'lcdui.SpacerWidget': SpacerWidget,
  'lcdui.Stage': Stage,
  'lcdui.StringWidget': StringWidget,
  'lcdui.TextBuffer': TextBuffer,
  'lcdui.TextRevisions': TextRevisions,
  'lcdui.TextWidget': TextWidget,
  'lcdui.ValueMenu': ValueMenu,
};
