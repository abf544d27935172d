import { bindClass, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { Alert } from '../alert.ts';
import { AlertType } from '../alert-type.ts';
import { Screen } from '../displayable.ts';
import { Form } from '../form.ts';
import { Choice } from '../items/choice.ts';
import { List } from '../list.ts';
import { TextBox } from '../text-box.ts';
import { CHOICE_METHODS, constants, LCDUI, TEXT_METHODS } from './shared.ts';

export const screenBindings: readonly Binding[] = [
  bindClass(`${LCDUI}.Screen`, Screen, { modifier: 'abstract' }),
  bindClass(`${LCDUI}.Alert`, Alert, {
    members: [
      'static final int FOREVER',
      'static final Command DISMISS_COMMAND',
      'Alert(String)',
      'Alert(String, String, Image, AlertType)',
      'String getString()',
      'void setString(String)',
      'Image getImage()',
      'void setImage(Image)',
      'AlertType getType()',
      'void setType(AlertType)',
      'Gauge getIndicator()',
      'void setIndicator(Gauge)',
      'int getDefaultTimeout()',
      'int getTimeout()',
      'void setTimeout(int)',
      'void addCommand(Command)',
    ],
  }),
  bindClass(`${LCDUI}.AlertType`, AlertType, {
    members: [
      'static final AlertType INFO',
      'static final AlertType WARNING',
      'static final AlertType ERROR',
      'static final AlertType ALARM',
      'static final AlertType CONFIRMATION',
      'protected AlertType()',
      'boolean playSound(Display)',
    ],
  }),
  bindClass(`${LCDUI}.Form`, Form, {
    members: [
      'Form(String)',
      'Form(String, Item[])',
      'int size()',
      'Item get(int)',
      'int append(Item)',
      'int append(String)',
      'int append(Image)',
      'void insert(int, Item)',
      'void set(int, Item)',
      'void delete(int)',
      'void deleteAll()',
      'void setItemStateListener(ItemStateListener)',
    ],
  }),
  bindInterface(`${LCDUI}.Choice`, {
    constants: Choice,
    members: [...constants(Object.keys(Choice).join(' ')), ...CHOICE_METHODS],
  }),
  bindClass(`${LCDUI}.List`, List, {
    interfaces: ['Choice'],
    members: [
      'static final Command SELECT_COMMAND',
      'List(String, int)',
      'List(String, int, String[], Image[])',
      'void setSelectCommand(Command)',
      'void removeCommand(Command)',
    ],
  }),
  bindClass(`${LCDUI}.TextBox`, TextBox, {
    members: ['TextBox(String, String, int, int)', ...TEXT_METHODS],
  }),
];
