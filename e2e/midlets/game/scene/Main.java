import javax.microedition.lcdui.*;
import javax.microedition.lcdui.game.*;
import javax.microedition.midlet.MIDlet;

/** Flushes a scene of tiles and sprites, and then only a part of a red buffer. */
public class Main extends MIDlet {
  protected void startApp() {
    Display.getDisplay(this).setCurrent(new Scene());
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}

  /** A right triangle that shows every transform apart. */
  private static class Wedge extends Sprite {
    Wedge(int transform) {
      super(image(), 10, 20);
      defineReferencePixel(2, 3);
      setRefPixelPosition(50, 50);
      setTransform(transform);
    }

    private static Image image() {
      int[] rgb = new int[10 * 20];
      for (int i = 0; i < rgb.length; i++) rgb[i] = i % 10 <= i / 20 ? 0xff20304a : 0;
      return Image.createRGBImage(rgb, 10, 20, true);
    }
  }

  private static class Scene extends GameCanvas implements Runnable {
    Scene() {
      super(true);
      setFullScreenMode(true);
    }

    protected void showNotify() {
      new Thread(this).start();
    }

    public void run() {
      Sprite turned = new Wedge(Sprite.TRANS_ROT90);
      System.out.println(turned.getX() + "," + turned.getY() + " " + turned.getWidth() + "x" + turned.getHeight());

      LayerManager layers = new LayerManager();
      for (int transform = 0; transform < 8; transform++) {
        Sprite wedge = new Wedge(transform);
        wedge.setPosition(14 + 26 * (transform % 4), 20 + 30 * (transform / 4));
        layers.append(wedge);
      }
      TiledLayer ground = ground();
      layers.append(ground);
      System.out.println("on the ground: " + turned.collidesWith(ground, true));

      Graphics g = getGraphics();
      layers.setViewWindow(8, 8, 112, 96);
      layers.paint(g, 8, 8);
      flushGraphics();
      g.setColor(0xd03020);
      g.fillRect(0, 0, getWidth(), getHeight());
      flushGraphics(8, 110, 112, 10);
    }

    private static TiledLayer ground() {
      Image tiles = Image.createImage(32, 16);
      Graphics g = tiles.getGraphics();
      g.setColor(0x9fd68a);
      g.fillRect(0, 0, 15, 15);
      g.setColor(0x8ac4f0);
      g.fillRect(16, 0, 15, 15);

      TiledLayer ground = new TiledLayer(8, 8, tiles, 16, 16);
      ground.fillCells(0, 0, 8, 5, 1);
      ground.fillCells(0, 6, 8, 2, ground.createAnimatedTile(2));
      return ground;
    }
  }
}
