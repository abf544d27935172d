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
import { ValueMenu } from '../items/value-menu.ts';
import { ListPane } from '../list.ts';
import { MultiTap } from '../text/multi-tap.ts';
import { TextBuffer, TextRevisions } from '../text/text-buffer.ts';
import { TextWidget } from '../text/text-widget.ts';

export const formStateClasses = {
  'lcdui.AlertPane': AlertPane,
  'lcdui.BadgeWidget': BadgeWidget,
  'lcdui.ChoiceWidget': ChoiceWidget,
  'lcdui.CustomWidget': CustomWidget,
  'lcdui.DateWidget': DateWidget,
  'lcdui.GaugeWidget': GaugeWidget,
  'lcdui.ImageWidget': ImageWidget,
  'lcdui.ItemPane': ItemPane,
  'lcdui.ListPane': ListPane,
  'lcdui.MultiTap': MultiTap,
  'lcdui.PopupWidget': PopupWidget,
  'lcdui.SliderWidget': SliderWidget,
  'lcdui.SpacerWidget': SpacerWidget,
  'lcdui.StringWidget': StringWidget,
  'lcdui.TextBuffer': TextBuffer,
  'lcdui.TextRevisions': TextRevisions,
  'lcdui.TextWidget': TextWidget,
  'lcdui.ValueMenu': ValueMenu,
};
