// The members that MIDP's game classes share with the Siemens ones that they grew from.

export const GAME_CANVAS_MEMBERS = [
  'static final int UP_PRESSED',
  'static final int DOWN_PRESSED',
  'static final int LEFT_PRESSED',
  'static final int RIGHT_PRESSED',
  'static final int FIRE_PRESSED',
  'static final int GAME_A_PRESSED',
  'static final int GAME_B_PRESSED',
  'static final int GAME_C_PRESSED',
  'static final int GAME_D_PRESSED',
  'protected GameCanvas(boolean)',
  'protected Graphics getGraphics()',
  'int getKeyStates()',
  'overridable void paint(Graphics)',
  'void flushGraphics()',
  'void flushGraphics(int, int, int, int)',
];

export const LAYER_MEMBERS = [
  'final int getX()',
  'final int getY()',
  'final int getWidth()',
  'final int getHeight()',
  'final boolean isVisible()',
  'void setVisible(boolean)',
  'void setPosition(int, int)',
  'void move(int, int)',
];

export const LAYER_MANAGER_MEMBERS = [
  'LayerManager()',
  'void append(Layer)',
  'void insert(Layer, int)',
  'void remove(Layer)',
  'Layer getLayerAt(int)',
  'int getSize()',
  'void setViewWindow(int, int, int, int)',
  'void paint(Graphics, int, int)',
];

export const SPRITE_MEMBERS = [
  'void setImage(Image, int, int)',
  'int getRawFrameCount()',
  'int getFrameSequenceLength()',
  'void setFrameSequence(int[])',
  'final int getFrame()',
  'void setFrame(int)',
  'void nextFrame()',
  'void prevFrame()',
];

export const TILED_LAYER_MEMBERS = [
  'void setStaticTileSet(Image, int, int)',
  'final int getColumns()',
  'final int getRows()',
  'final int getCellWidth()',
  'final int getCellHeight()',
  'int createAnimatedTile(int)',
  'int getAnimatedTile(int)',
  'void setAnimatedTile(int, int)',
  'int getCell(int, int)',
  'void setCell(int, int, int)',
  'void fillCells(int, int, int, int, int)',
];
