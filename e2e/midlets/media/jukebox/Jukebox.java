import com.nokia.mid.sound.Sound;
import java.io.ByteArrayInputStream;
import javax.microedition.lcdui.*;
import javax.microedition.media.*;
import javax.microedition.media.control.*;
import javax.microedition.midlet.MIDlet;

/** Plays a sound for each number key. The files in res/ are half a second of a 440 Hz sine. */
public class Jukebox extends MIDlet implements PlayerListener {
    /** The browser tests answer for this site. */
    private static final String SITE = "http://embedding.localhost/";

    /** An ocarina plays note 69 for half a second. */
    private static final byte[] SONG = {
        'M', 'T', 'h', 'd', 0, 0, 0, 6, 0, 0, 0, 1, 0, 50,
        'M', 'T', 'r', 'k', 0, 0, 0, 14,
        0, (byte) 0xc0, 79, 0, (byte) 0x90, 69, 100, 50, 69, 0, 0, (byte) 0xff, 0x2f, 0,
    };

    protected void startApp() {
        Display.getDisplay(this).setCurrent(new Canvas() {
            protected void paint(Graphics g) {}

            protected void keyPressed(int key) {
                try {
                    press(key);
                } catch (Exception e) {
                    System.out.println("unexpected " + e);
                }
            }
        });
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void playerUpdate(Player player, String event, Object data) {
        if (event == END_OF_MEDIA && player.getState() == Player.PREFETCHED) System.out.println("end");
    }

    private void press(int key) throws Exception {
        if (key == '1') Manager.playTone(81, 300, 50);
        if (key == '2') new Sound(659, 200).play(2);
        if (key == '3') play(open("/sine.wav"), 2, 50);
        if (key == '4') play(open("/sine.mp3"), 1, 100);
        if (key == '5') play(open("/sine.amr"), 1, 100);
        if (key == '6') play(Manager.createPlayer(new ByteArrayInputStream(SONG), "audio/midi"), 1, 100);
        if (key == '7') playDirectly();
        if (key == '8') play(open("/sine.wav"), -1, 100);
        if (key == '9') play(Manager.createPlayer(SITE + "e2e/midlets/media/jukebox/res/sine.wav"), 1, 100);
    }

    private Player open(String path) throws Exception {
        return Manager.createPlayer(getClass().getResourceAsStream(path), "audio/wrong");
    }

    private void play(Player player, int loops, int level) throws Exception {
        player.addPlayerListener(this);
        player.setLoopCount(loops);
        player.prefetch();
        ((VolumeControl) player.getControl("VolumeControl")).setLevel(level);
        player.start();
    }

    private void playDirectly() throws Exception {
        Player player = Manager.createPlayer(Manager.MIDI_DEVICE_LOCATOR);
        player.prefetch();
        MIDIControl midi = (MIDIControl) player.getControl("MIDIControl");
        midi.setProgram(0, -1, 79);
        midi.shortMidiEvent(MIDIControl.NOTE_ON, 74, 100);
        Thread.sleep(500);
        midi.shortMidiEvent(MIDIControl.NOTE_ON, 74, 0);
    }
}
