import javax.microedition.lcdui.Canvas;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Graphics;
import javax.microedition.midlet.MIDlet;
import javax.microedition.rms.RecordStore;
import javax.microedition.rms.RecordStoreException;

/**
 * A small game. A thread counts ticks of 50 ms and draws them as a bar. Select scores a point, which
 * is the screen's blue in steps of 32. The left soft key adds a record, and 0 prints all three.
 */
public class Counter extends MIDlet implements Runnable {
  private final Canvas canvas = new Board();
  private int ticks;
  private int score;

  protected void startApp() {
    canvas.setFullScreenMode(true);
    Display.getDisplay(this).setCurrent(canvas);
    System.out.println("start on " + System.getProperty("microedition.platform"));
    new Thread(this).start();
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  public void run() {
    try {
      for (; ; ticks++) {
        canvas.repaint();
        Thread.sleep(50);
      }
    } catch (InterruptedException e) {
      notifyDestroyed();
    }
  }

  private static int countRecords(boolean addOne) {
    try {
      RecordStore store = RecordStore.openRecordStore("levels", true);
      if (addOne) store.addRecord(new byte[1], 0, 1);
      int count = store.getNumRecords();
      store.closeRecordStore();
      return count;
    } catch (RecordStoreException e) {
      throw new RuntimeException(e.toString());
    }
  }

  class Board extends Canvas {
    protected void paint(Graphics g) {
      g.setColor(0, 0, score * 32 % 256);
      g.fillRect(0, 0, getWidth(), getHeight());
      g.setColor(0xffffff);
      g.fillRect(0, getHeight() - 8, ticks % getWidth(), 8);
    }

    protected void keyPressed(int code) {
      if (code == -5) score++;
      if (code == -6) countRecords(true);
      if (code == KEY_NUM0) {
        System.out.println("score " + score + " records " + countRecords(false) + " ticks " + ticks);
      }
    }
  }
}
