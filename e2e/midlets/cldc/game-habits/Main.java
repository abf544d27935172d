import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** What the code of games counts on in the virtual machine. */
public class Main extends MIDlet {
  static boolean isOver;
  static boolean wasPainted;

  protected void startApp() {
    int count = 5;
    count += 1000;
    count -= 3000;
    System.out.println("wide iinc " + count);

    float one = 1;
    float nan = (one - 1) / 0;
    System.out.println("floats " + (one < 2) + " " + (nan < one) + " " + (nan > one) + " " + (nan == nan));
    System.out.println("one literal " + (Spinner.word() == "word"));
    for (int i = 0; i < 3; i++) fail(i);

    new Spinner(false).start();
    new Spinner(true).start();
    Display.getDisplay(this).setCurrent(new Canvas() {
      protected void paint(Graphics g) {
        wasPainted = true;
      }

      protected void keyPressed(int code) {
        System.out.println("painted while two threads spin: " + wasPainted);
        isOver = true;
      }
    });
  }

  private void fail(int kind) {
    try {
      Object object = kind == 0 ? (Object) new int[kind - 1] : this;
      if (kind == 1) System.out.println((String) object);
      System.out.println("a".charAt(1));
    } catch (RuntimeException e) {
      System.out.println(e.getClass().getName());
    }
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}

/** Never sleeps, and holds a monitor that it leaves by an exception. */
class Spinner extends Thread {
  private static int inside;
  private final boolean yields;

  Spinner(boolean yields) {
    this.yields = yields;
  }

  static String word() {
    return "word";
  }

  /** Final in a desktop's `Thread`. */
  public void suspend() {
    System.out.println("stopped spinning");
  }

  public void run() {
    while (!Main.isOver) {
      try {
        work(yields);
      } catch (IllegalStateException expected) {
        if (yields) Thread.yield();
      }
    }
    suspend();
  }

  private static synchronized void work(boolean yields) {
    if (++inside != 1) System.out.println("two threads in one monitor");
    if (yields) Thread.yield();
    for (int i = 0; i < 20000; i++) inside ^= 0;
    inside--;
    throw new IllegalStateException();
  }
}
