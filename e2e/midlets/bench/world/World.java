import java.util.Random;
import java.util.Vector;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Graphics;
import javax.microedition.lcdui.Image;
import javax.microedition.lcdui.game.GameCanvas;
import javax.microedition.lcdui.game.TiledLayer;
import javax.microedition.midlet.MIDlet;

/** The heap and the frame of a large 2D game: 3 MB of pictures, a map and 2,000 things that move. */
public class World extends MIDlet {
    protected void startApp() {
        Level level = new Level();
        Display.getDisplay(this).setCurrent(level);
        new Thread(level).start();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    static final class Thing {
        int x, y, speed, look;
        String name;
    }

    static final class Level extends GameCanvas implements Runnable {
        private final Random random = new Random(1);
        private final Image[] sheets = new Image[48];
        private final Vector things = new Vector();
        private final TiledLayer map;

        Level() {
            super(true);
            for (int i = 0; i < sheets.length; i++) sheets[i] = paintSheet(i > 0);
            map = new TiledLayer(100, 100, sheets[0], 16, 16);
            for (int cell = 0; cell < 10000; cell++) map.setCell(cell % 100, cell / 100, 1 + random.nextInt(64));
            for (int i = 0; i < 2000; i++) {
                Thing thing = new Thing();
                thing.x = random.nextInt(1024);
                thing.y = random.nextInt(1024);
                thing.speed = 1 + random.nextInt(3);
                thing.look = 1 + random.nextInt(sheets.length - 1);
                thing.name = "thing " + i;
                things.addElement(thing);
            }
        }

        private Image paintSheet(boolean hasHoles) {
            int[] pixels = new int[128 * 128];
            int color = 0xff000000 | random.nextInt();
            for (int i = 0; i < pixels.length; i++) pixels[i] = hasHoles && i % 32 > 20 ? 0 : color ^ i & 31;
            return Image.createRGBImage(pixels, 128, 128, hasHoles);
        }

        public void run() {
            Graphics screen = getGraphics();
            for (int frame = 0; ; frame++) {
                map.setPosition(-(frame & 511), 0);
                map.paint(screen);
                for (int i = 0; i < things.size(); i++) {
                    Thing thing = (Thing) things.elementAt(i);
                    thing.x = thing.x + thing.speed & 1023;
                    if (thing.x > getWidth() || thing.y > getHeight()) continue;
                    screen.drawRegion(sheets[thing.look], 0, 0, 32, 32, i & 7, thing.x, thing.y, 0);
                }
                screen.drawString("Frame " + frame, 2, 2, 0);
                flushGraphics();
            }
        }
    }
}
