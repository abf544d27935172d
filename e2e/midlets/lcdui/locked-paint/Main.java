import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Calls serviceRepaints with a lock that the paint on the event thread is waiting for. */
public class Main extends MIDlet {
    protected void startApp() {
        Game game = new Game();
        Display.getDisplay(this).setCurrent(game);
        try {
            for (int turn = 0; turn < 10; turn++) game.tick();
        } catch (InterruptedException e) {
            return;
        }
        System.out.println("No deadlock, and a paint for each turn: " + (game.paints >= 9));
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}

class Game extends Canvas {
    int paints;

    synchronized void tick() throws InterruptedException {
        repaint();
        Thread.sleep(30);
        serviceRepaints();
    }

    protected synchronized void paint(Graphics g) {
        paints++;
    }
}
