import java.io.*;
import javax.microedition.media.*;
import javax.microedition.media.control.*;
import javax.microedition.media.protocol.*;
import javax.microedition.midlet.MIDlet;

/** The life cycle and the events of a player, as Java sees them. */
public class Players extends MIDlet implements Runnable, PlayerListener {
    /** A quarter note at 120 beats a minute. */
    private static final byte[] HALF_A_SECOND = {ToneControl.VERSION, 1, ToneControl.C4, 16};

    protected void startApp() {
        new Thread(this).start();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void run() {
        try {
            listenerTakesTheCallersLock();
            slowStream();
            dataSource();
            controls();
        } catch (Exception e) {
            System.out.println("unexpected " + e);
        }
        notifyDestroyed();
    }

    public synchronized void playerUpdate(Player player, String event, Object data) {
        String time = data instanceof Long ? " at " + ((Long) data).longValue() / 100000 : "";
        System.out.println(event + time + ", identical: " + (event == STARTED || event == END_OF_MEDIA || event == CLOSED));
        if (event == END_OF_MEDIA) {
            System.out.println("state " + player.getState());
            player.close();
        }
        if (event == CLOSED) notify();
    }

    private synchronized void listenerTakesTheCallersLock() throws Exception {
        Player player = Manager.createPlayer(new ByteArrayInputStream(HALF_A_SECOND), "audio/X-wav");
        player.addPlayerListener(this);
        System.out.println("state " + player.getState());
        player.start();
        System.out.println("state " + player.getState() + ", " + player.getContentType());
        Thread.sleep(600);
        System.out.println("ended while its listener waits: " + player.getState());
        wait();
    }

    private void slowStream() throws Exception {
        System.out.println("slow stream: " + Manager.createPlayer(new SlowStream(), null).getDuration());
        try {
            Manager.createPlayer(new ByteArrayInputStream(new byte[9]), "audio/midi");
        } catch (MediaException e) {
            System.out.println("not a sound: MediaException");
        }
    }

    private void dataSource() throws Exception {
        System.out.println("data source: " + Manager.createPlayer(new Source()).getDuration());
    }

    private void controls() throws Exception {
        Player player = Manager.createPlayer(Manager.MIDI_DEVICE_LOCATOR);
        player.prefetch();
        Control[] controls = player.getControls();
        int rates = 0;
        for (int i = 0; i < controls.length; i++) {
            if (controls[i] instanceof RateControl) rates++;
        }
        System.out.println("rate controls: " + rates);
        System.out.println("tempo " + ((TempoControl) player.getControl("TempoControl")).getTempo());
        long stopTime = ((StopTimeControl) player.getControl("StopTimeControl")).getStopTime();
        System.out.println("no stop time: " + (stopTime == StopTimeControl.RESET));
        try {
            ((MIDIControl) player.getControl("MIDIControl")).getBankList(false);
        } catch (MediaException e) {
            System.out.println("bank query: MediaException");
        }
        try {
            Manager.createPlayer("capture://video");
        } catch (SecurityException e) {
            System.out.println("camera: SecurityException");
        }
    }

    /** Blocks before each byte. */
    static class SlowStream extends InputStream {
        private int at;

        public int read() {
            try {
                Thread.sleep(5);
            } catch (InterruptedException e) {
                return -1;
            }
            return at < HALF_A_SECOND.length ? HALF_A_SECOND[at++] & 0xff : -1;
        }
    }

    static class Source extends DataSource implements SourceStream {
        private final InputStream stream = new SlowStream();

        Source() {
            super("test:");
        }

        public void connect() { System.out.println("connect " + getLocator()); }
        public void disconnect() { System.out.println("disconnect"); }
        public void start() { System.out.println("start"); }
        public void stop() { System.out.println("stop"); }
        public String getContentType() { return "audio/x-tone-seq"; }
        public SourceStream[] getStreams() { return new SourceStream[] {this}; }
        public Control getControl(String type) { return null; }
        public Control[] getControls() { return new Control[0]; }
        public ContentDescriptor getContentDescriptor() { return new ContentDescriptor(getContentType()); }
        public long getContentLength() { return -1; }
        public int getSeekType() { return NOT_SEEKABLE; }
        public int getTransferSize() { return -1; }
        public long seek(long where) { return 0; }
        public long tell() { return 0; }

        public int read(byte[] bytes, int offset, int length) throws IOException {
            return stream.read(bytes, offset, 1);
        }
    }
}
