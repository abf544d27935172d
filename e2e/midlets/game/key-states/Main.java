import javax.microedition.lcdui.*;
import javax.microedition.lcdui.game.GameCanvas;
import javax.microedition.midlet.MIDlet;

/** Polls the keys of a canvas that suppresses key events, and then of one that does not. */
public class Main extends MIDlet implements Runnable {
  private final Keys quiet = new Keys(true);
  private final Keys loud = new Keys(false);

  protected void startApp() {
    Display.getDisplay(this).setCurrent(quiet);
    new Thread(this).start();
  }

  public void run() {
    pollLater("tapped", quiet);
    pollLater("idle", quiet);
    pollLater("held", quiet);
    pollLater("still held", quiet);
    Display.getDisplay(this).setCurrent(loud);
    pollLater("tapped", loud);
    System.out.println("hidden " + quiet.getKeyStates());
    Display.getDisplay(this).setCurrent(quiet);
    pollLater("shown again", quiet);
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  private static void pollLater(String label, Keys keys) {
    try {
      Thread.sleep(1000);
    } catch (InterruptedException e) {
      return;
    }
    System.out.println(label + " " + keys.getKeyStates());
  }

  private static class Keys extends GameCanvas {
    Keys(boolean suppressKeyEvents) {
      super(suppressKeyEvents);
    }

    protected void keyPressed(int code) {
      System.out.println("pressed " + code);
    }
  }
}
