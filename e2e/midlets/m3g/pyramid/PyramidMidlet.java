import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** The tutorial scenes of examples/pyramid, which must give the same pixels. */
public class PyramidMidlet extends MIDlet implements CommandListener {
    private final PyramidCanvas canvas = new PyramidCanvas();
    private final Command exit = new Command("Exit", Command.EXIT, 1);
    private final Command next = new Command("Next", Command.SCREEN, 1);

    protected void startApp() {
        canvas.addCommand(exit);
        canvas.addCommand(next);
        canvas.setCommandListener(this);
        Display.getDisplay(this).setCurrent(canvas);
        canvas.repaint();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void commandAction(Command command, Displayable displayable) {
        if (command == next) {
            canvas.showNextScene();
        } else {
            destroyApp(true);
            notifyDestroyed();
        }
    }
}
