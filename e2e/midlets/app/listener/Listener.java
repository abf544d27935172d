import javax.microedition.io.file.FileSystemListener;
import javax.microedition.io.file.FileSystemRegistry;
import javax.microedition.lcdui.Canvas;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Graphics;
import javax.microedition.midlet.MIDlet;

/** Prints what the phone tells it of its life, its screen and its drives. */
public class Listener extends MIDlet implements FileSystemListener {
  private final Canvas canvas =
      new Canvas() {
        protected void paint(Graphics g) {}

        protected void showNotify() {
          System.out.println("showNotify");
        }

        protected void hideNotify() {
          System.out.println("hideNotify");
        }
      };

  public Listener() {
    FileSystemRegistry.addFileSystemListener(this);
  }

  protected void startApp() {
    System.out.println("startApp");
    Display.getDisplay(this).setCurrent(canvas);
  }

  protected void pauseApp() {
    System.out.println("pauseApp");
  }

  protected void destroyApp(boolean unconditional) {}

  public void rootChanged(int state, String root) {
    System.out.println((state == ROOT_ADDED ? "added " : "removed ") + root);
  }
}
