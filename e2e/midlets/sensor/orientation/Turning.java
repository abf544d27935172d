import com.nokia.mid.ui.orientation.*;
import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** Follows the display as Nokia's guide advises, and prints what it hears. */
public class Turning extends MIDlet implements OrientationListener {
    protected void startApp() {
        Canvas canvas = new Canvas() {
            protected void paint(Graphics g) {}

            protected void sizeChanged(int width, int height) {
                System.out.println("app " + Orientation.getAppOrientation() + " " + width + "x" + height);
            }
        };
        System.out.println("starts " + Orientation.getDisplayOrientation());
        Orientation.addOrientationListener(this);
        Display.getDisplay(this).setCurrent(canvas);
    }

    public void displayOrientationChanged(int display) {
        boolean upright = display == Orientation.ORIENTATION_PORTRAIT
                || display == Orientation.ORIENTATION_PORTRAIT_180;
        Orientation.setAppOrientation(
                upright ? Orientation.ORIENTATION_PORTRAIT : Orientation.ORIENTATION_LANDSCAPE);
        System.out.println("display " + display);
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
