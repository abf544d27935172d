import java.util.Hashtable;
import java.util.Random;
import java.util.Timer;
import java.util.TimerTask;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Graphics;
import javax.microedition.lcdui.Image;
import javax.microedition.lcdui.game.GameCanvas;
import javax.microedition.midlet.MIDlet;
import javax.microedition.rms.RecordStore;

/** Always in the middle of something, so that a save state has every kind of thing to keep. */
public class Busy extends MIDlet {
    static final Object LOCK = new Object();
    static final Hashtable SEEN = new Hashtable();
    static long digest = 1;
    static int ticks;

    protected void startApp() {
        Board board = new Board();
        Display.getDisplay(this).setCurrent(board);
        new Thread(board).start();
        new Cruncher().start();
        new Waiter().start();
        new Timer().schedule(new TimerTask() {
            public void run() {
                synchronized (LOCK) {
                    ticks++;
                    LOCK.notifyAll();
                }
            }
        }, 70, 70);
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    static void nap(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException interrupted) {
            throw new RuntimeException();
        }
    }

    /** Sleeps inside a library call. */
    static final class SlowKey {
        public int hashCode() {
            nap(9);
            return super.hashCode();
        }
    }

    /** Sleeps inside a static initialiser, for longer than the tests wait to save. */
    static final class Late {
        static double value = -0.0;
        static { nap(1500); }
    }

    /** Is pre-empted deep in recursion, holds a monitor, and has longs on its stack. */
    static final class Cruncher extends Thread {
        public void run() {
            while (true) {
                synchronized (LOCK) {
                    digest = digest * 31 + descend(20, 0.5f);
                    nap(3);
                }
                SEEN.put(new SlowKey(), "literal");
            }
        }

        private long descend(int depth, float scale) {
            if (depth > 0) return (long) depth << 33 ^ descend(depth - 1, scale * 1.5f);
            long sum = 0;
            for (int i = 0; i < 300000; i++) sum += i ^ ticks;
            return sum + (long) scale;
        }
    }

    static final class Waiter extends Thread {
        public void run() {
            digest += Double.doubleToLongBits(Late.value);
            try {
                synchronized (LOCK) {
                    while (true) {
                        LOCK.wait();
                        digest += SEEN.keys().nextElement().getClass() == SlowKey.class ? 7 : 0;
                    }
                }
            } catch (InterruptedException interrupted) {
                throw new RuntimeException();
            }
        }
    }

    static final class Board extends GameCanvas implements Runnable {
        private final Random random = new Random(7);
        private final Image trail = Image.createImage(240, 200);
        private int x = 120;
        private RecordStore store;

        Board() { super(false); }

        protected void keyPressed(int key) {
            x += getGameAction(key) == LEFT ? -30 : 30;
            try {
                if (store == null) store = RecordStore.openRecordStore("keys", true);
                System.out.println("record " + store.addRecord(new byte[] {(byte) key}, 0, 1));
            } catch (Exception failure) {
                System.out.println(failure);
            }
        }

        public void run() {
            Graphics screen = getGraphics();
            Graphics pen = trail.getGraphics();
            while (true) {
                pen.setColor(random.nextInt());
                pen.fillArc(x + random.nextInt(40) - 30, random.nextInt(180), 20, 20, 0, 360);
                screen.setColor(0x203040);
                screen.fillRect(0, 0, getWidth(), getHeight());
                screen.drawImage(trail, 0, 0, 0);
                screen.setColor(0xffffff);
                screen.drawString("digest " + digest, 4, 210, 0);
                screen.drawString("ticks " + ticks + ", keys " + SEEN.size(), 4, 230, 0);
                screen.drawString("hash " + LOCK.hashCode() + " " + SEEN.contains("literal"), 4, 250, 0);
                screen.drawString("time " + System.currentTimeMillis(), 4, 270, 0);
                flushGraphics();
                nap(40);
            }
        }
    }
}
