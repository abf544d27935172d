import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Every callback sleeps between two halves of its line, which must each come once and in order. */
public class Main extends MIDlet implements CommandListener, Runnable {
    private final Canvas canvas = new Canvas() {
        protected void sizeChanged(int width, int height) { say("sizeChanged " + width + "x" + height); }
        protected void showNotify() { say("showNotify"); }
        protected void hideNotify() { say("hideNotify"); }
        protected void paint(Graphics g) { say("paint " + g.getClipWidth() + "x" + g.getClipHeight()); }
        protected void keyReleased(int code) { say("keyReleased " + code); }
        protected void pointerPressed(int x, int y) { say("pointerPressed " + x + "," + y); }
        protected void pointerReleased(int x, int y) { say("pointerReleased " + x + "," + y); }

        protected void keyPressed(int code) {
            say("keyPressed " + code);
            repaint(0, 0, 10, 20);
            serviceRepaints();
            say("serviced");
            repaint(0, 0, 5, 5);
            Display.getDisplay(Main.this).callSerially(Main.this);
        }
    };

    public Main() {
        say("constructor");
    }

    static void say(String event) {
        System.out.print(event);
        try {
            Thread.sleep(5);
        } catch (InterruptedException e) {
            System.out.print(" interrupted");
        }
        System.out.println(".");
    }

    protected void startApp() {
        say("startApp");
        canvas.setFullScreenMode(true);
        canvas.addCommand(new Command("One", Command.SCREEN, 1));
        canvas.addCommand(new Command("Two", Command.SCREEN, 2));
        canvas.addCommand(new Command("Exit", Command.EXIT, 1));
        canvas.setCommandListener(this);
        Display.getDisplay(this).setCurrent(canvas);
    }

    public void run() {
        say("run");
    }

    public void commandAction(Command command, Displayable screen) {
        say("commandAction " + command.getLabel());
        if (command.getCommandType() == Command.EXIT) notifyDestroyed();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {
        say("destroyApp");
    }
}
