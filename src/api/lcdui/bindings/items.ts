import { bindClass, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { ChoiceGroup } from '../items/choice-group.ts';
import { CustomItem } from '../items/custom-item.ts';
import { DateField } from '../items/date-field.ts';
import { Gauge } from '../items/gauge.ts';
import { ImageItem } from '../items/image-item.ts';
import { Spacer } from '../items/spacer.ts';
import { StringItem } from '../items/string-item.ts';
import { CONSTRAINTS } from '../text/text-buffer.ts';
import { TextField } from '../text/text-field.ts';
import { FIRST_DIRECTIVES } from './item.ts';
import { constants, EVENT_METHODS, LCDUI, TEXT_METHODS } from './shared.ts';

const PROTECTED_CONSTANT = 'protected static final';

export const itemBindings: readonly Binding[] = [
  bindInterface(`${LCDUI}.ItemStateListener`, { members: ['void itemStateChanged(Item)'] }),
  bindClass(`${LCDUI}.StringItem`, StringItem, {
    members: [
      'StringItem(String, String)',
      'StringItem(String, String, int)',
      'String getText()',
      'void setText(String)',
      'Font getFont()',
      'void setFont(Font)',
      'int getAppearanceMode()',
    ],
  }),
  bindClass(`${LCDUI}.ImageItem`, ImageItem, {
    members: [
      ...FIRST_DIRECTIVES,
      'ImageItem(String, Image, int, String)',
      'ImageItem(String, Image, int, String, int)',
      'Image getImage()',
      'void setImage(Image)',
      'String getAltText()',
      'void setAltText(String)',
      'int getAppearanceMode()',
    ],
  }),
  bindClass(`${LCDUI}.Spacer`, Spacer, {
    members: [
      'Spacer(int, int)',
      'void setMinimumSize(int, int)',
      'void addCommand(Command)',
      'void setDefaultCommand(Command)',
      'void setLabel(String)',
    ],
  }),
  bindClass(`${LCDUI}.Gauge`, Gauge, {
    members: [
      ...constants('INDEFINITE CONTINUOUS_IDLE CONTINUOUS_RUNNING'),
      ...constants('INCREMENTAL_IDLE INCREMENTAL_UPDATING'),
      'Gauge(String, boolean, int, int)',
      'int getValue()',
      'void setValue(int)',
      'int getMaxValue()',
      'void setMaxValue(int)',
      'boolean isInteractive()',
    ],
  }),
  bindClass(`${LCDUI}.ChoiceGroup`, ChoiceGroup, {
    interfaces: ['Choice'],
    members: ['ChoiceGroup(String, int)', 'ChoiceGroup(String, int, String[], Image[])'],
  }),
  bindClass(`${LCDUI}.DateField`, DateField, {
    members: [
      ...constants('DATE TIME DATE_TIME'),
      'DateField(String, int)',
      'DateField(String, int, TimeZone)',
      'Date getDate()',
      'void setDate(Date)',
      'int getInputMode()',
      'void setInputMode(int)',
    ],
  }),
  bindClass(`${LCDUI}.TextField`, TextField, {
    members: [
      ...constants(Object.keys(CONSTRAINTS).join(' ')),
      'TextField(String, String, int, int)',
      ...TEXT_METHODS,
    ],
  }),
  bindClass(`${LCDUI}.CustomItem`, CustomItem, {
    modifier: 'abstract',
    members: [
      ...constants('NONE TRAVERSE_HORIZONTAL TRAVERSE_VERTICAL', PROTECTED_CONSTANT),
      ...constants('KEY_PRESS KEY_RELEASE KEY_REPEAT', PROTECTED_CONSTANT),
      ...constants('POINTER_PRESS POINTER_RELEASE POINTER_DRAG', PROTECTED_CONSTANT),
      'protected CustomItem(String)',
      'protected abstract int getMinContentWidth()',
      'protected abstract int getMinContentHeight()',
      'protected abstract int getPrefContentWidth(int)',
      'protected abstract int getPrefContentHeight(int)',
      'protected abstract void paint(Graphics, int, int)',
      'int getGameAction(int)',
      'protected final int getInteractionModes()',
      'protected final void invalidate()',
      'protected final void repaint()',
      'protected final void repaint(int, int, int, int)',
      'protected overridable boolean traverse(int, int, int, int[])',
      'protected overridable void traverseOut()',
      'protected overridable void sizeChanged(int, int)',
      ...EVENT_METHODS,
    ],
  }),
];
