import javax.microedition.midlet.MIDlet;

/** Runs the program that the descriptor names, on a thread of its own. */
public class Launcher extends MIDlet implements Runnable {
    protected void startApp() { new Thread(this).start(); }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void run() {
        JvmLauncher.main(new String[] {getAppProperty("Program")});
        notifyDestroyed();
    }
}
