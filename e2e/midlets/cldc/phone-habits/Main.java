package a.b;

import java.io.IOException;
import java.io.InputStream;
import java.util.Timer;
import java.util.TimerTask;
import javax.microedition.io.Connector;
import javax.microedition.midlet.MIDlet;

/** What games count on in a phone's class library, where a desktop's differs. */
public class Main extends MIDlet {
    protected void startApp() {
        try {
            System.out.println(contentOf(getClass().getResourceAsStream("x.bin")));
            System.out.println(contentOf(getClass().getResourceAsStream("/x.bin")));
            System.out.println(contentOf(Connector.openInputStream("resource://x.bin")));
            System.out.println("missing: " + getClass().getResourceAsStream("/y.bin"));
            Connector.open("comm:0");
        } catch (IOException failure) {
            System.out.println(failure.getClass().getName());
        }

        System.out.println("byte E9: " + (int) new String(new byte[] {(byte) 0xE9}).charAt(0));
        System.out.println("os.name: " + System.getProperty("os.name"));
        System.out.println("\u041f\u0440\u0438\u0432\u0435\u0442");
        try {
            Class.forName("emulator.Emulator");
        } catch (ClassNotFoundException absent) {
            System.out.println("no emulator");
        }
        try {
            System.exit(0);
        } catch (SecurityException refused) {
            System.out.println("no exit");
        }

        final Worker worker = new Worker();
        worker.stop();
        new Timer().schedule(new TimerTask() {
            public void run() {
                worker.resume();
                notifyDestroyed();
            }
        }, 100);
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    /** One read, of as much as is available. */
    static String contentOf(InputStream stream) throws IOException {
        byte[] bytes = new byte[stream.available()];
        stream.read(bytes);
        return new String(bytes);
    }

    /** These names are final in a desktop's `Thread`. */
    static class Worker extends Thread {
        public void stop() { System.out.println("own stop"); }

        public void resume() { System.out.println("own resume"); }
    }
}
