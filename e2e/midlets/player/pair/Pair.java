import javax.microedition.midlet.MIDlet;

/** A suite of two MIDlets, each of which prints its class's name and exits. */
public class Pair extends MIDlet {
  protected void startApp() {
    System.out.println(getClass().getName());
    notifyDestroyed();
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  public static class Second extends Pair {}
}
