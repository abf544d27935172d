import { Command, defineApp, Display, MIDlet } from 'midlet-gl';
import { PyramidCanvas } from './pyramid-canvas.ts';

class PyramidMidlet extends MIDlet {
  private readonly canvas = new PyramidCanvas();
  private readonly exit = new Command('Exit', Command.EXIT, 1);
  private readonly next = new Command('Next', Command.SCREEN, 1);

  constructor() {
    super();
    this.canvas.addCommand(this.exit);
    this.canvas.addCommand(this.next);
    this.canvas.setCommandListener(this);
  }

  protected startApp(): void {
    Display.getDisplay(this).setCurrent(this.canvas);
  }

  commandAction(command: Command): void {
    if (command === this.next) this.canvas.showNextScene();
    else this.notifyDestroyed();
  }
}

export default defineApp({ name: 'Pyramid', vendor: 'midlet-gl', midlet: PyramidMidlet });
