import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Two threads force paints that sleep, call serviceRepaints themselves, and once throw. */
public class Main extends MIDlet {
    protected void startApp() {
        Shared canvas = new Shared();
        Display.getDisplay(this).setCurrent(canvas);
        Thread first = new Thread(canvas);
        Thread second = new Thread(canvas);
        first.start();
        second.start();
        try {
            first.join();
            second.join();
        } catch (InterruptedException e) {
            return;
        }
        System.out.println("Overlaps: " + canvas.overlaps);
        System.out.println("Returns before the paint: " + canvas.earlyReturns);
        System.out.println("Keys: " + canvas.keys);
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}

class Shared extends Canvas implements Runnable {
    int overlaps;
    int earlyReturns;
    int keys;
    private int paints;
    private boolean isPainting;

    public void run() {
        while (paints == 0) sleep(10);
        for (int turn = 0; turn < 20; turn++) {
            int before = paints;
            repaint();
            serviceRepaints();
            if (paints == before) earlyReturns++;
        }
    }

    protected void paint(Graphics g) {
        if (isPainting) overlaps++;
        isPainting = true;
        sleep(30);
        serviceRepaints();
        isPainting = false;
        if (++paints == 5) throw new IllegalStateException("Out of ink");
    }

    protected void keyPressed(int code) {
        if (isPainting) overlaps++;
        keys++;
    }

    private static void sleep(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            System.out.println("Interrupted");
        }
    }
}
