import com.nokia.mid.sound.Sound;
import com.nokia.mid.sound.SoundListener;
import com.samsung.util.AudioClip;
import com.siemens.mp.game.MelodyComposer;
import com.siemens.mp.media.*;
import com.siemens.mp.media.control.*;
import java.io.ByteArrayInputStream;
import javax.microedition.midlet.MIDlet;

/** The sound APIs of Nokia, Siemens and Samsung. */
public class VendorSounds extends MIDlet implements SoundListener, PlayerListener {
    private static final byte[] TUNE = {ToneControl.VERSION, 1, ToneControl.C4, 4};

    protected void startApp() {
        try {
            nokia();
            siemens();
            samsung();
        } catch (Exception e) {
            System.out.println("unexpected " + e);
        }
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void soundStateChanged(Sound sound, int state) {
        System.out.println("nokia event " + state);
    }

    public void playerUpdate(Player player, String event, Object data) {
        System.out.println("siemens event " + event);
    }

    private void nokia() throws Exception {
        Sound sound = new Sound(440, 100L);
        sound.setSoundListener(this);
        sound.play(2);
        while (sound.getState() == Sound.SOUND_PLAYING) {}
        Thread.sleep(10);
        int[] formats = Sound.getSupportedFormats();
        System.out.println("nokia formats " + formats[0] + " " + formats[1]);
    }

    private void siemens() throws Exception {
        Player player = Manager.createPlayer(new ByteArrayInputStream(TUNE), "audio/x-mid");
        player.realize();
        VolumeControl volume = (VolumeControl) player.getControl("VolumeControl");
        System.out.println("siemens level " + volume.setLevel(30));
        player.addPlayerListener(this);
        player.start();
        Thread.sleep(200);
        try {
            Manager.createPlayer("nothing.mid");
        } catch (MediaException e) {
            System.out.println("siemens " + e.getClass().getName());
        }

        MelodyComposer composer = new MelodyComposer();
        composer.appendNote(MelodyComposer.TONE_A1, MelodyComposer.TONELENGTH_1_8);
        composer.getMelody().play();
        System.out.println("siemens notes " + composer.length());
    }

    private void samsung() {
        new AudioClip(AudioClip.TYPE_MMF, TUNE, 0, TUNE.length).play(1, 5);
        try {
            new AudioClip(AudioClip.TYPE_MMF, TUNE, 1, TUNE.length);
        } catch (ArrayIndexOutOfBoundsException e) {
            System.out.println("samsung range refused");
        }
    }
}
