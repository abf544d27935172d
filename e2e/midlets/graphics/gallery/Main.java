import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Draws every shape, transform and style of text once. */
public class Main extends MIDlet {
  protected void startApp() {
    Canvas gallery = new Gallery();
    gallery.setFullScreenMode(true);
    Display.getDisplay(this).setCurrent(gallery);
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  private static class Gallery extends Canvas {
    protected void paint(Graphics g) {
      g.setColor(0xf4f1e8);
      g.fillRect(0, 0, getWidth(), getHeight());
      g.translate(4, 4);
      paintShapes(g);
      g.translate(0, 84);
      paintImages(g);
      g.translate(0, 36);
      paintText(g);
    }

    private void paintShapes(Graphics g) {
      g.setColor(0xe8a33d);
      g.fillRect(0, 0, 40, 34);
      g.fillRoundRect(46, 0, 40, 34, 20, 20);
      g.fillArc(92, 0, 40, 34, 0, 360);
      g.fillArc(138, 0, 40, 34, 30, 300);
      g.fillTriangle(184, 34, 200, 0, 228, 26);
      g.setColor(0x20304a);
      g.drawRect(0, 0, 40, 34);
      g.drawRoundRect(46, 0, 40, 34, 20, 20);
      g.drawArc(92, 0, 40, 34, 0, 360);
      g.drawArc(138, 0, 40, 34, 30, 300);
      for (int step = 0; step <= 36; step += 6) g.drawLine(0, 40 + step, 2 * step, 76);
      g.setStrokeStyle(Graphics.DOTTED);
      g.drawRoundRect(92, 40, 40, 36, 12, 12);
      g.drawArc(138, 40, 40, 36, 0, -270);
      g.drawLine(184, 40, 228, 76);
      g.setStrokeStyle(Graphics.SOLID);
    }

    private void paintImages(Graphics g) {
      Image letter = Image.createImage(16, 22);
      Graphics onLetter = letter.getGraphics();
      onLetter.drawRect(0, 0, 15, 21);
      onLetter.drawChar('F', 4, 3, 0);
      int[] fade = new int[232];
      for (int x = 0; x < fade.length; x++) fade[x] = x << 24 | 0x2070d0;
      for (int transform = 0; transform < 8; transform++) {
        g.drawRegion(letter, 0, 0, 16, 22, transform, 12 + 29 * transform, 11, Graphics.HCENTER | Graphics.VCENTER);
      }
      g.drawRGB(fade, 0, 0, 0, 16, fade.length, 14, true);
    }

    private void paintText(Graphics g) {
      int[] sizes = {Font.SIZE_SMALL, Font.SIZE_MEDIUM, Font.SIZE_LARGE};
      for (int i = 0; i < sizes.length; i++) {
        line(g, Font.FACE_SYSTEM, Font.STYLE_PLAIN, sizes[i], "Quick \u017c\u00f3\u0142w \u0418\u0433\u0440\u0430 \u039d\u03ad\u03bf 0123");
        line(g, Font.FACE_SYSTEM, Font.STYLE_BOLD, sizes[i], "Bold: new game");
        line(g, Font.FACE_MONOSPACE, Font.STYLE_PLAIN, sizes[i], "Monospace iiWW");
      }
      line(g, Font.FACE_SYSTEM, Font.STYLE_ITALIC, Font.SIZE_MEDIUM, "Italic");
      line(g, Font.FACE_SYSTEM, Font.STYLE_UNDERLINED, Font.SIZE_MEDIUM, "Underlined");
    }

    private void line(Graphics g, int face, int style, int size, String text) {
      g.setFont(Font.getFont(face, style, size));
      g.drawString(text, 0, 0, 0);
      g.translate(0, g.getFont().getHeight());
    }
  }
}
