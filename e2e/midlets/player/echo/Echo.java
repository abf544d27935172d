import java.util.Random;
import javax.microedition.lcdui.Canvas;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Graphics;
import javax.microedition.midlet.MIDlet;
import javax.microedition.rms.RecordStore;
import javax.microedition.rms.RecordStoreException;

/**
 * Prints each input. The screen is red, and green while a key is down. Some keys do more: 0 prints
 * the time and a random number, * throws, # exits, and the left soft key adds a record.
 */
public class Echo extends MIDlet {
  protected void startApp() {
    Canvas canvas = new EchoCanvas();
    canvas.setFullScreenMode(true);
    Display.getDisplay(this).setCurrent(canvas);
    System.out.println("start " + canvas.getWidth() + "x" + canvas.getHeight());
    String greeting = getAppProperty("Greeting");
    if (greeting != null) System.out.println(greeting);
    System.err.println("on the side");
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {
    addRecord();
  }

  static void addRecord() {
    try {
      RecordStore store = RecordStore.openRecordStore("count", true);
      System.out.println("record " + store.addRecord(new byte[1], 0, 1));
      store.closeRecordStore();
    } catch (RecordStoreException e) {
      throw new RuntimeException(e.toString());
    }
  }

  class EchoCanvas extends Canvas {
    private int keysDown;

    protected void paint(Graphics g) {
      g.setColor(keysDown > 0 ? 0x00ff00 : 0xff0000);
      g.fillRect(0, 0, getWidth(), getHeight());
    }

    protected void keyPressed(int code) {
      keysDown++;
      repaint();
      System.out.println("down " + code);
      if (code == KEY_NUM0) {
        System.out.println("time " + System.currentTimeMillis() + " " + new Random().nextInt());
      }
      if (code == KEY_STAR) throw new IllegalStateException("<b>star</b>");
      if (code == KEY_POUND) notifyDestroyed();
      if (code == -6) addRecord();
    }

    protected void keyReleased(int code) {
      keysDown--;
      repaint();
      System.out.println("up " + code);
    }

    protected void pointerPressed(int x, int y) {
      System.out.println("touch " + x + "," + y);
    }

    protected void pointerDragged(int x, int y) {
      System.out.println("drag " + x + "," + y);
    }

    protected void pointerReleased(int x, int y) {
      System.out.println("lift " + x + "," + y);
    }
  }
}
