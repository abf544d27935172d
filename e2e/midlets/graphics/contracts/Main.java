import java.io.*;
import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Prints the pixels and exceptions that games rely on, as Java sees them. */
public class Main extends MIDlet {
  protected void startApp() {
    try {
      Image.createImage((InputStream) null);
    } catch (Exception e) {
      System.out.println("null stream: " + e.getClass().getName());
    }
    try {
      Image.createImage("/absent");
    } catch (Exception e) {
      System.out.println("absent resource: " + e.getClass().getName());
    }
    try {
      print("resource", Image.createImage("/pair.png"));
      print("slow stream", Image.createImage(new SlowStream(getClass().getResourceAsStream("/pair.png"))));
    } catch (IOException e) {
      System.out.println(e);
    }

    Image image = Image.createImage(3, 1);
    Graphics g = image.getGraphics();
    g.drawRGB(new int[] {0x88888888, 0x00ff0000}, 0, 2, 0, 0, 2, 1, false);
    print("drawRGB", image);
    g.copyArea(0, 0, 2, 1, 1, 0, Graphics.TOP | Graphics.LEFT);
    print("copyArea", image);
    print("mirrored", Image.createImage(image, 1, 0, 2, 1, 2));

    Display.getDisplay(this).setCurrent(new Screen());
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  private static void print(String label, Image image) {
    int[] rgb = new int[image.getWidth()];
    image.getRGB(rgb, 0, rgb.length, 0, 0, rgb.length, 1);
    for (int i = 0; i < rgb.length; i++) label += " " + Integer.toHexString(rgb[i]);
    System.out.println(label);
  }

  /** Blocks in the middle of the library's decoding. */
  private static class SlowStream extends InputStream {
    private final InputStream source;

    SlowStream(InputStream source) {
      this.source = source;
    }

    public int read() throws IOException {
      try {
        Thread.sleep(1);
      } catch (InterruptedException e) {
        throw new IOException();
      }
      return source.read();
    }
  }

  private class Screen extends Canvas {
    protected void paint(Graphics g) {
      try {
        g.copyArea(0, 0, 1, 1, 1, 1, 0);
      } catch (IllegalStateException e) {
        System.out.println("copyArea is illegal on the display");
      }
      notifyDestroyed();
    }
  }
}
