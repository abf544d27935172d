import javax.microedition.lcdui.Command;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Form;
import javax.microedition.lcdui.TextField;
import javax.microedition.midlet.MIDlet;

/** Puts its own name wherever an app can put text, and then fails with it. */
public class Markup extends MIDlet implements Runnable {
    private final String name = getAppProperty("MIDlet-Name");

    protected void startApp() {
        Form form = new Form(name);
        form.append(name);
        form.append(new TextField(name, name, 500, TextField.ANY));
        form.addCommand(new Command(name, Command.OK, 1));
        Display.getDisplay(this).setCurrent(form);
        System.err.println(name + "\u001b[2J");
        new Thread(this).start();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void run() {
        throw new RuntimeException(name + "\u001b[2J");
    }
}
