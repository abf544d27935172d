export const LCDUI = 'javax.microedition.lcdui';

/** Declares `int` constants, given their names with spaces between. */
export function constants(names: string, modifiers = 'static final'): string[] {
  return names.split(' ').map((name) => `${modifiers} int ${name}`);
}

/** What `Canvas` and `CustomItem` both let an app override. */
export const EVENT_METHODS = [
  'keyPressed(int)',
  'keyRepeated(int)',
  'keyReleased(int)',
  'pointerPressed(int, int)',
  'pointerDragged(int, int)',
  'pointerReleased(int, int)',
  'showNotify()',
  'hideNotify()',
].map((method) => `protected overridable void ${method}`);

export const CHOICE_METHODS = [
  'int size()',
  'int append(String, Image)',
  'void insert(int, String, Image)',
  'void set(int, String, Image)',
  'void delete(int)',
  'void deleteAll()',
  'String getString(int)',
  'Image getImage(int)',
  'Font getFont(int)',
  'void setFont(int, Font)',
  'boolean isSelected(int)',
  'int getSelectedIndex()',
  'void setSelectedIndex(int, boolean)',
  'int getSelectedFlags(boolean[])',
  'void setSelectedFlags(boolean[])',
  'int getFitPolicy()',
  'void setFitPolicy(int)',
];

/** Of `TextField` and `TextBox`. */
export const TEXT_METHODS = [
  'String getString()',
  'void setString(String)',
  'int size()',
  'int getChars(char[])',
  'void setChars(char[], int, int)',
  'void insert(String, int)',
  'void insert(char[], int, int, int) as insertChars',
  'void delete(int, int)',
  'int getCaretPosition()',
  'int getMaxSize()',
  'int setMaxSize(int)',
  'int getConstraints()',
  'void setConstraints(int)',
  'void setInitialInputMode(String)',
];
