import { bindClass, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { Canvas } from '../canvas.ts';
import { Command } from '../command.ts';
import { Display } from '../display.ts';
import { Displayable } from '../displayable.ts';
import { Ticker } from '../ticker.ts';
import { constants, EVENT_METHODS, LCDUI } from './shared.ts';

export const displayBindings: readonly Binding[] = [
  bindClass(`${LCDUI}.Display`, Display, {
    members: [
      ...constants('LIST_ELEMENT CHOICE_GROUP_ELEMENT ALERT'),
      ...constants('COLOR_BACKGROUND COLOR_FOREGROUND COLOR_BORDER COLOR_HIGHLIGHTED_BORDER'),
      ...constants('COLOR_HIGHLIGHTED_BACKGROUND COLOR_HIGHLIGHTED_FOREGROUND'),
      'static Display getDisplay(javax.microedition.midlet.MIDlet)',
      'Displayable getCurrent()',
      'void setCurrent(Displayable)',
      `void setCurrent(${LCDUI}.Alert, Displayable)`,
      'void setCurrentItem(Item)',
      'void callSerially(Runnable)',
      'boolean vibrate(int)',
      'boolean flashBacklight(int)',
      'int getColor(int)',
      'int getBorderStyle(boolean)',
      'int getBestImageWidth(int)',
      'int getBestImageHeight(int)',
      'boolean isColor()',
      'int numColors()',
      'int numAlphaLevels()',
    ],
  }),
  bindClass(`${LCDUI}.Displayable`, Displayable, {
    modifier: 'abstract',
    members: [
      'String getTitle()',
      'void setTitle(String)',
      'Ticker getTicker()',
      'void setTicker(Ticker)',
      'void addCommand(Command)',
      'void removeCommand(Command)',
      'void setCommandListener(CommandListener)',
      'int getWidth()',
      'int getHeight()',
      'boolean isShown()',
      'protected overridable void sizeChanged(int, int)',
    ],
  }),
  bindClass(`${LCDUI}.Canvas`, Canvas, {
    modifier: 'abstract',
    members: [
      ...constants('UP DOWN LEFT RIGHT FIRE GAME_A GAME_B GAME_C GAME_D KEY_STAR KEY_POUND'),
      ...constants('KEY_NUM0 KEY_NUM1 KEY_NUM2 KEY_NUM3 KEY_NUM4'),
      ...constants('KEY_NUM5 KEY_NUM6 KEY_NUM7 KEY_NUM8 KEY_NUM9'),
      'protected Canvas()',
      'protected abstract void paint(Graphics)',
      'final void repaint()',
      'final void repaint(int, int, int, int)',
      'final void serviceRepaints()',
      'void setFullScreenMode(boolean)',
      'int getGameAction(int)',
      'int getKeyCode(int)',
      'String getKeyName(int)',
      'boolean hasPointerEvents()',
      'boolean hasPointerMotionEvents()',
      'boolean hasRepeatEvents()',
      'boolean isDoubleBuffered()',
      ...EVENT_METHODS,
    ],
  }),
  bindClass(`${LCDUI}.Command`, Command, {
    members: [
      ...constants('SCREEN BACK CANCEL OK HELP STOP EXIT ITEM'),
      'Command(String, int, int)',
      'Command(String, String, int, int)',
      'String getLabel()',
      'String getLongLabel()',
      'int getCommandType()',
      'int getPriority()',
    ],
  }),
  bindInterface(`${LCDUI}.CommandListener`, {
    members: ['void commandAction(Command, Displayable)'],
  }),
  bindClass(`${LCDUI}.Ticker`, Ticker, {
    members: ['Ticker(String)', 'String getString()', 'void setString(String)'],
  }),
];
