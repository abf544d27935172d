import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** A game whose loop is in an inherited startApp and never sleeps, and which builds screens early. */
public class Main extends Middle {}

class Middle extends Base {}

abstract class Base extends MIDlet {
    private static final Form EARLY = new Form("Made by a static initialiser");
    private final Game game = new Game();

    Base() {
        Display.getDisplay(this).setCurrent(EARLY);
        while (!EARLY.isShown()) Thread.yield();
        System.out.println("The constructor saw its form shown");
    }

    protected final void startApp() {
        Display.getDisplay(this).setCurrent(game);
        long start = System.currentTimeMillis();
        while (!game.fired) {
            game.repaint();
            game.serviceRepaints();
        }
        long slots = (System.currentTimeMillis() - start) / 16;
        System.out.println("A key got through");
        System.out.println("A frame every 16 ms: " + (Math.abs(game.frames - slots) <= 5));
        notifyDestroyed();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}

class Game extends Canvas {
    boolean fired;
    int frames;

    protected void paint(Graphics g) {
        frames++;
    }

    protected void keyPressed(int code) {
        fired = getGameAction(code) == FIRE;
    }
}
