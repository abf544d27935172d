import java.util.Hashtable;
import java.util.Timer;
import java.util.TimerTask;
import java.util.Vector;
import javax.microedition.lcdui.Display;
import javax.microedition.lcdui.Image;
import javax.microedition.m3g.Image2D;
import javax.microedition.m3g.VertexArray;
import javax.microedition.midlet.MIDlet;
import javax.microedition.rms.RecordStore;

/** Takes all that it can of what its Wish attribute names, prints what stops it, and goes on. */
public class Greedy extends MIDlet implements Runnable {
    private static final int MEGABYTE = 1 << 20;

    private final Vector hoard = new Vector();
    private String wish;
    private int taken;
    private Link chain;
    private Object source;

    protected void startApp() {
        wish = getAppProperty("Wish");
        System.out.println("started");
        if (wish.startsWith("spin")) spin();
        new Thread(this).start();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void run() {
        if (wish.equals("failure")) fail();
        while (wish.equals("everything")) {
            try {
                hoard.addElement(new byte[8 * MEGABYTE]);
            } catch (OutOfMemoryError ignored) {
                taken++;
            }
        }
        if (wish.equals("bottomless stack")) burrow();

        try {
            for (;; taken++) take();
        } catch (Throwable refusal) {
            hoard.removeAllElements();
            chain = null;
            System.out.println(taken + " then " + refusal.getClass().getName());
        }
        for (int i = 0; i < 100; i++) hoard.addElement(new byte[MEGABYTE]);
        System.out.println("recovered");
        notifyDestroyed();
    }

    private void fail() {
        hoard.elementAt(3);
    }

    private void spin() {
        if (wish.equals("spin")) while (true) {}
        if (wish.equals("spin on arrays")) while (true) source = new byte[MEGABYTE];
        if (wish.equals("spin on output")) while (true) System.out.println("flood");
        if (wish.equals("spin on failures")) {
            while (true) {
                new Thread() { public void run() { fail(); } }.start();
                Thread.yield();
            }
        }
        javax.microedition.lcdui.Graphics graphics = Image.createImage(1024, 1024).getGraphics();
        while (true) graphics.fillRect(0, 0, 1024, 1024);
    }

    private void take() throws Exception {
        if (wish.equals("linked objects")) {
            for (int i = 0; i < 4096; i++) chain = new Link(chain);
        } else if (wish.equals("stack")) {
            recurse();
        } else if (wish.equals("stack through the library")) {
            String.valueOf(this);
        } else if (wish.equals("stack in the library")) {
            hoard.addElement(hoard);
            hoard.toString();
        } else if (wish.equals("threads")) {
            new Sleeper().start();
        } else if (wish.equals("timers")) {
            new Timer().schedule(new Task(), 1000000);
        } else if (wish.equals("timer tasks")) {
            if (source == null) source = new Timer();
            ((Timer) source).schedule(new Task(), 1000000);
        } else if (wish.equals("events")) {
            Display.getDisplay(this).callSerially(new Sleeper());
        } else if (wish.equals("records")) {
            RecordStore.openRecordStore("hoard", true).addRecord(new byte[MEGABYTE], 0, MEGABYTE);
        } else {
            hoard.addElement(make());
        }
    }

    /** About a megabyte each, unless it is too large at once. */
    private Object make() {
        if (wish.equals("arrays")) return new int[MEGABYTE / 4];
        if (wish.equals("images")) return Image.createImage(512, 512);
        if (wish.equals("textures")) return new Image2D(Image2D.RGBA, 512, 512);
        if (wish.equals("vertex arrays")) {
            return new Object[] {new VertexArray(65535, 4, 2), new VertexArray(65535, 4, 2).duplicate()};
        }
        if (wish.equals("hashtables")) return new Hashtable(MEGABYTE / 4);
        if (wish.equals("strings") || wish.equals("arrays from the library")) {
            if (source == null) source = new String(new char[MEGABYTE]);
            String text = (String) source;
            return wish.equals("strings") ? (Object) text.concat("!") : text.substring(MEGABYTE / 2).toCharArray();
        }
        if (wish.equals("one array")) return new long[Integer.MAX_VALUE];
        if (wish.equals("one nested array")) return new byte[60000][60000][60000];
        if (wish.equals("one image")) return Image.createImage(4097, 4096);
        if (wish.equals("one texture")) return new Image2D(Image2D.RGBA, 65536, 65536);
        if (wish.equals("one vector")) return new Vector(Integer.MAX_VALUE);
        String text = "text";
        while (true) text += text;
    }

    private void recurse() {
        taken++;
        recurse();
    }

    private void burrow() {
        while (true) {
            try {
                burrow();
            } catch (Error ignored) {
                taken++;
            }
        }
    }

    public String toString() {
        taken++;
        return String.valueOf(this);
    }

    /** 256 bytes. */
    static final class Link {
        final Link next;
        long a0, a1, a2, a3, a4, a5, a6, a7, b0, b1, b2, b3, b4, b5, b6, b7;
        long c0, c1, c2, c3, c4, c5, c6, c7, d0, d1, d2, d3, d4, d5, d6;
        int last;

        Link(Link next) {
            this.next = next;
        }
    }

    static final class Sleeper extends Thread {
        public void run() {
            try {
                sleep(1000000);
            } catch (InterruptedException interrupted) {
                throw new RuntimeException();
            }
        }
    }

    static final class Task extends TimerTask {
        public void run() {}
    }
}
