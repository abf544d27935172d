import java.util.Hashtable;
import javax.microedition.lcdui.*;
import javax.microedition.lcdui.game.GameCanvas;
import javax.microedition.m3g.*;
import javax.microedition.midlet.MIDlet;

/** Flushes frames of a blue 2D background, a red 3D half and a green 2D square over both. */
public class Layers extends MIDlet implements Runnable {
    private static final int FRAMES = 50;

    private final Screen screen = new Screen();

    protected void startApp() {
        Display.getDisplay(this).setCurrent(screen);
        new Thread(this).start();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}

    public void run() {
        Hashtable properties = Graphics3D.getProperties();
        System.out.println("maxLights " + ((Integer) properties.get("maxLights")).intValue());
        System.out.println("mipmaps " + ((Boolean) properties.get("supportMipmapping")).booleanValue());
        try {
            Graphics3D.getInstance().bindTarget("no target");
        } catch (IllegalArgumentException refused) {
            System.out.println("a string is no target");
        }

        VertexArray corners = new VertexArray(4, 3, 1);
        corners.set(0, 4, new byte[] {0, 1, 0, 0, -1, 0, 1, 1, 0, 1, -1, 0});
        VertexBuffer vertices = new VertexBuffer();
        vertices.setPositions(corners, 1, null);
        vertices.setDefaultColor(0xff0000);
        Mesh half = new Mesh(vertices, new TriangleStripArray(0, new int[] {4}), new Appearance());
        for (int frame = 0; frame < FRAMES; frame++) screen.draw(half);
        System.out.println("drawn");
    }

    private static class Screen extends GameCanvas {
        Screen() {
            super(true);
            setFullScreenMode(true);
        }

        void draw(Mesh mesh) {
            Graphics g = getGraphics();
            g.setColor(0x0000ff);
            g.fillRect(0, 0, getWidth(), getHeight());
            Graphics3D g3d = Graphics3D.getInstance();
            g3d.bindTarget(g);
            g3d.setCamera(new Camera(), null);
            g3d.render(mesh, null);
            g3d.releaseTarget();
            g.setColor(0x00ff00);
            g.fillRect(getWidth() / 2 - 1, 0, 2, 2);
            flushGraphics();
        }
    }
}
