import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** A worker changes a form while a custom item sleeps in each of its callbacks. */
public class Main extends MIDlet
        implements Runnable, CommandListener, ItemCommandListener, ItemStateListener {
    private final Form form = new Form("Working");
    private final Gauge progress = new Gauge(null, false, 100, 0);
    private final Slow slow = new Slow();
    private final TextField field = new TextField("Code", null, 4, TextField.NUMERIC);

    protected void startApp() {
        slow.setDefaultCommand(new Command("Poke", Command.ITEM, 1));
        slow.setItemCommandListener(this);
        form.append(slow);
        form.append(field);
        form.append(progress);
        form.addCommand(new Command("Back", Command.BACK, 1));
        form.setCommandListener(this);
        form.setItemStateListener(this);
        Display.getDisplay(this).setCurrent(form);
        new Thread(this).start();
    }

    public void run() {
        for (int step = 1; step <= 100; step++) {
            progress.setValue(step);
            form.insert(0, new StringItem(null, "Step " + step));
            slow.refresh();
            Slow.nap();
            form.delete(0);
            Slow.nap();
        }
    }

    public void commandAction(Command command, Item item) {
        System.out.println(command.getLabel() + " on the item: " + (item == slow));
    }

    public void commandAction(Command command, Displayable screen) {
        System.out.println(command.getLabel() + " at " + progress.getValue() + " of " + form.size());
    }

    public void itemStateChanged(Item item) {
        Slow.nap();
        System.out.println("Changed to " + ((TextField) item).getString());
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}

class Slow extends CustomItem {
    private boolean hasFocus;

    Slow() {
        super("Slow");
    }

    static void nap() {
        try {
            Thread.sleep(3);
        } catch (InterruptedException e) {
            System.out.println("Interrupted");
        }
    }

    private static int after(int value) {
        nap();
        return value;
    }

    private static void say(String event) {
        System.out.print(event);
        nap();
        System.out.println(".");
    }

    void refresh() {
        repaint();
    }

    protected int getMinContentWidth() { return after(10); }
    protected int getMinContentHeight() { return after(10); }
    protected int getPrefContentWidth(int height) { return after(100); }
    protected int getPrefContentHeight(int width) { return after(width / 4); }
    protected void sizeChanged(int width, int height) { say("sizeChanged " + width + "x" + height); }
    protected void showNotify() { say("showNotify"); }
    protected void keyPressed(int code) { say("keyPressed " + code); }
    protected void traverseOut() { say("traverseOut"); }

    protected boolean traverse(int direction, int width, int height, int[] area) {
        say("traverse " + direction);
        boolean isEntering = !hasFocus;
        hasFocus = true;
        return isEntering;
    }

    protected void paint(Graphics g, int width, int height) {
        nap();
        g.fillRect(0, 0, width, height);
    }
}
