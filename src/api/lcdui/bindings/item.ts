import { bindClass, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { Item } from '../items/item.ts';
import { constants, LCDUI } from './shared.ts';

/** `ImageItem` has had these since MIDP 1. */
export const FIRST_DIRECTIVES = [
  ...constants('LAYOUT_DEFAULT LAYOUT_LEFT LAYOUT_RIGHT LAYOUT_CENTER'),
  ...constants('LAYOUT_NEWLINE_BEFORE LAYOUT_NEWLINE_AFTER'),
];

/** Loaded without the forms too, as a camera's viewfinder is an item. */
export const baseItemBindings: readonly Binding[] = [
  bindClass(`${LCDUI}.Item`, Item, {
    modifier: 'abstract',
    members: [
      ...FIRST_DIRECTIVES,
      ...constants('LAYOUT_TOP LAYOUT_BOTTOM LAYOUT_VCENTER LAYOUT_2 PLAIN HYPERLINK BUTTON'),
      ...constants('LAYOUT_SHRINK LAYOUT_EXPAND LAYOUT_VSHRINK LAYOUT_VEXPAND'),
      'String getLabel()',
      'void setLabel(String)',
      'int getLayout()',
      'void setLayout(int)',
      'void addCommand(Command)',
      'void removeCommand(Command)',
      'void setDefaultCommand(Command)',
      'void setItemCommandListener(ItemCommandListener)',
      'void setPreferredSize(int, int)',
      'int getMinimumWidth()',
      'int getMinimumHeight()',
      'int getPreferredWidth()',
      'int getPreferredHeight()',
      'void notifyStateChanged()',
    ],
  }),
  bindInterface(`${LCDUI}.ItemCommandListener`, {
    members: ['void commandAction(Command, Item) as itemCommandAction'],
  }),
];
