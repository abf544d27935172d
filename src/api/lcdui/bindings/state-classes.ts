import { Reporter } from '../stage/app-calls.ts';
import { CanvasBuffer } from '../stage/canvas-buffer.ts';
import { CanvasPane } from '../stage/canvas-pane.ts';
import { InputRouter } from '../stage/input-router.ts';
import { CommandMenu } from '../stage/menu.ts';
import { Pacer } from '../stage/pacer.ts';
import { PaintLock } from '../stage/paint-lock.ts';
import { Scroller } from '../stage/scroller.ts';
import { Stage } from '../stage/stage.ts';

export const stateClasses = {
  'lcdui.CanvasBuffer': CanvasBuffer,
  'lcdui.CanvasPane': CanvasPane,
  'lcdui.CommandMenu': CommandMenu,
  'lcdui.InputRouter': InputRouter,
  'lcdui.Pacer': Pacer,
  'lcdui.PaintLock': PaintLock,
  'lcdui.Reporter': Reporter,
  'lcdui.Scroller': Scroller,
  'lcdui.Stage': Stage,
};
