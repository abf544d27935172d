import javax.microedition.lcdui.Canvas;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Graphics;
import javax.microedition.midlet.MIDlet;

/** Prints what an app learns from its manifest and from a Siemens phone. */
public class Main extends MIDlet {
  protected void startApp() {
    System.out.println(getAppProperty("Server"));
    System.out.println(getAppProperty("Absent"));
    System.out.println(System.getProperty("microedition.platform"));
    System.out.println(System.getProperty("os.name"));

    Canvas keys = new Keys();
    keys.setFullScreenMode(true);
    Display.getDisplay(this).setCurrent(keys);
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  private static class Keys extends Canvas {
    protected void keyPressed(int code) {
      System.out.println(code + " is action " + getGameAction(code));
    }

    protected void paint(Graphics graphics) {}
  }
}
