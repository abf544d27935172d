import com.nokia.mid.ui.DeviceControl;
import javax.microedition.lcdui.Display;
import javax.microedition.media.Manager;
import javax.microedition.media.MediaException;
import javax.microedition.midlet.MIDlet;
import javax.microedition.rms.RecordStore;
import javax.microedition.rms.RecordStoreException;

/** A 2D game that plays itself, with the APIs that most games use. The benchmarks add its art. */
public class Arcade extends MIDlet {
    private Thread loop;

    protected void startApp() {
        if (loop != null) return;
        Playfield playfield = new Playfield(this);
        Display.getDisplay(this).setCurrent(playfield);
        DeviceControl.setLights(0, 100);
        loop = new Thread(playfield);
        loop.start();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    void levelEnded(int score) throws MediaException, RecordStoreException {
        Manager.playTone(72, 100, 50);
        byte[] record = String.valueOf(score).getBytes();
        RecordStore scores = RecordStore.openRecordStore("scores", true);
        if (scores.getNumRecords() == 0) scores.addRecord(record, 0, record.length);
        else scores.setRecord(1, record, 0, record.length);
        scores.closeRecordStore();
    }
}
