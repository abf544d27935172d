import java.io.*;
import javax.microedition.lcdui.*;
import javax.microedition.media.*;
import javax.microedition.media.control.*;
import javax.microedition.midlet.MIDlet;

/** Uses the camera and the microphone, a step for each number key. */
public class Camera extends MIDlet {
    private Player player;
    private VideoControl video;

    private final Canvas canvas = new Canvas() {
        protected void paint(Graphics g) {
            g.setColor(0x0000ff);
            g.fillRect(0, 0, getWidth(), getHeight());
        }

        protected void keyPressed(int key) {
            try {
                if (key == '1') showOnCanvas();
                if (key == '2') takeSnapshots();
                if (key == '3') player.close();
                if (key == '4') showInForm();
                if (key == '5') record();
                System.out.println("done");
            } catch (Exception e) {
                System.out.println(e.getClass().getName());
            }
        }
    };

    protected void startApp() {
        Display.getDisplay(this).setCurrent(canvas);
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    private void open(String locator) throws Exception {
        player = Manager.createPlayer(locator);
        player.realize();
        video = (VideoControl) player.getControl("VideoControl");
    }

    private void showOnCanvas() throws Exception {
        open("capture://video");
        video.initDisplayMode(VideoControl.USE_DIRECT_VIDEO, canvas);
        video.setDisplayLocation(40, 60);
        video.setDisplaySize(160, 120);
        video.setVisible(true);
        player.start();
    }

    private void showInForm() throws Exception {
        open("capture://image");
        Form form = new Form("Camera");
        form.append((Item) video.initDisplayMode(GUIControl.USE_GUI_PRIMITIVE, null));
        Display.getDisplay(this).setCurrent(form);
        player.start();
    }

    private void takeSnapshots() throws Exception {
        describe(null);
        describe("encoding=image/jpg&width=400&height=300&quality=50");
        describe("encoding=bmp&width=101&height=101");
        describe("encoding=gif&width=80&color=gray8");
    }

    /** Prints the file's second byte, its size, and the colours of its top and its left edge. */
    private void describe(String type) throws Exception {
        byte[] file = video.getSnapshot(type);
        Image image = Image.createImage(file, 0, file.length);
        int width = image.getWidth();
        int height = image.getHeight();
        System.out.println(Integer.toHexString(file[1] & 0xff) + " " + width + "x" + height + " "
                + colorAt(image, width - 2, 1) + " " + colorAt(image, 1, height / 2));
    }

    private static String colorAt(Image image, int x, int y) {
        int[] pixel = new int[1];
        image.getRGB(pixel, 0, 1, x, y, 1, 1);
        int red = (pixel[0] >> 16) & 0xff;
        int green = (pixel[0] >> 8) & 0xff;
        if (pixel[0] == -1) return "white";
        if (green > red + 50) return "green";
        return Math.abs(green - red) < 10 ? "grey" : Integer.toHexString(pixel[0]);
    }

    /** Records for two seconds, in which the fake microphone beeps. */
    private void record() throws Exception {
        Player microphone = Manager.createPlayer("capture://audio");
        microphone.realize();
        RecordControl control = (RecordControl) microphone.getControl("RecordControl");
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        control.setRecordStream(output);
        control.setRecordSizeLimit(44 + 2 * 16000);
        control.startRecord();
        microphone.start();
        while (output.size() == 0) Thread.sleep(50);
        microphone.close();

        byte[] file = output.toByteArray();
        int peak = 0;
        for (int at = 45; at < file.length; at += 2) peak = Math.max(peak, file[at]);
        Player playback = Manager.createPlayer(new ByteArrayInputStream(file), control.getContentType());
        System.out.println(playback.getDuration() + (peak > 2 ? " with sound" : " of silence"));
    }
}
