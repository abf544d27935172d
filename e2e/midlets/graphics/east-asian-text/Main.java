import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Draws text whose glyphs must be fetched, once, and copies the result straight away. */
public class Main extends MIDlet {
  private static final String[] LINES = {
    "\u5f00\u59cb\u6e38\u620f \u958b\u59cb\u904a\u6232",
    "\u30b2\u30fc\u30e0\u3092\u59cb\u3081\u308b",
    "\uac8c\uc784 \uc2dc\uc791 \u2192 OK"
  };

  protected void startApp() {
    long start = System.currentTimeMillis();
    Image page = Image.createImage(176, 96);
    Graphics g = page.getGraphics();
    for (int i = 0; i < LINES.length; i++) {
      g.setFont(Font.getFont(Font.FACE_MONOSPACE, Font.STYLE_PLAIN, Font.SIZE_MEDIUM));
      g.drawString(LINES[i], 2, 14 * i, 0);
      g.setFont(Font.getFont(Font.FACE_SYSTEM, Font.STYLE_PLAIN, Font.SIZE_LARGE));
      g.drawChars(LINES[i].toCharArray(), 0, LINES[i].length(), 2, 44 + 17 * i, 0);
    }
    final Image copy = Image.createImage(page);
    System.out.println("time stood still: " + (System.currentTimeMillis() - start < 2));

    Canvas canvas = new Canvas() {
      protected void paint(Graphics screen) {
        screen.drawImage(copy, 0, 0, 0);
      }
    };
    canvas.setFullScreenMode(true);
    Display.getDisplay(this).setCurrent(canvas);
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}
