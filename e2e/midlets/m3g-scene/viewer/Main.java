import java.io.IOException;
import javax.microedition.lcdui.Image;
import javax.microedition.m3g.*;
import javax.microedition.midlet.MIDlet;

/** Draws /0.m3g, /1.m3g and so on, each framed on its first mesh, and prints the pixels covered. */
public class Main extends MIDlet {
  private static final int SIZE = 64;
  private static final int BACKDROP = 0xffff00ff;

  protected void startApp() {
    try {
      for (int i = 0; getClass().getResourceAsStream("/" + i + ".m3g") != null; i++) {
        Object3D[] roots = Loader.load("/" + i + ".m3g");
        Object3D last = roots[roots.length - 1];
        System.out.println(last instanceof World ? "covers " + draw((World) last) : "no world");
      }
    } catch (IOException exception) {
      System.out.println(exception);
    }
    notifyDestroyed();
  }

  private static int draw(World world) {
    world.animate(500);
    Mesh mesh = prepare(world);
    Transform eye = new Transform();
    float size = centreOn(mesh, world, eye);
    eye.postRotate(205, 0, 1, 0);
    eye.postRotate(-25, 1, 0, 0);
    eye.postTranslate(0, 0, 2 * size);
    Camera camera = new Camera();
    camera.setPerspective(45, 1, size / 10, size * 10);
    Background background = new Background();
    background.setColor(BACKDROP);

    Image picture = Image.createImage(SIZE, SIZE);
    Graphics3D graphics = Graphics3D.getInstance();
    graphics.bindTarget(picture.getGraphics());
    graphics.setCamera(camera, eye);
    graphics.resetLights();
    graphics.addLight(new Light(), eye);
    graphics.clear(background);
    graphics.render(world, null);
    graphics.releaseTarget();

    int[] pixels = new int[SIZE * SIZE];
    picture.getRGB(pixels, 0, SIZE, 0, 0, SIZE, SIZE);
    int covered = 0;
    for (int i = 0; i < pixels.length; i++) if (pixels[i] != BACKDROP) covered++;
    return covered;
  }

  /** Returns the first mesh. Some games save with colour writes off, and turn them on as here. */
  private static Mesh prepare(Object3D object) {
    if (object instanceof CompositingMode) ((CompositingMode) object).setColorWriteEnable(true);
    Mesh first = object instanceof Mesh ? (Mesh) object : null;
    Object3D[] references = new Object3D[object.getReferences(null)];
    object.getReferences(references);
    for (int i = 0; i < references.length; i++) {
      Mesh found = prepare(references[i]);
      if (first == null) first = found;
    }
    return first;
  }

  /** Moves the eye to the middle of the mesh, and returns the longest side of its box. */
  private static float centreOn(Mesh mesh, World world, Transform eye) {
    float[] scaleBias = new float[4];
    VertexArray positions = mesh.getVertexBuffer().getPositions(scaleBias);
    Transform toWorld = new Transform();
    mesh.getTransformTo(world, toWorld);
    toWorld.postTranslate(scaleBias[1], scaleBias[2], scaleBias[3]);
    toWorld.postScale(scaleBias[0], scaleBias[0], scaleBias[0]);
    float[] points = new float[4 * positions.getVertexCount()];
    toWorld.transform(positions, points, true);

    float[] centre = new float[3];
    float size = 0;
    for (int axis = 0; axis < 3; axis++) {
      float low = points[axis];
      float high = low;
      for (int i = axis; i < points.length; i += 4) {
        low = Math.min(low, points[i]);
        high = Math.max(high, points[i]);
      }
      centre[axis] = (low + high) / 2;
      size = Math.max(size, high - low);
    }
    eye.postTranslate(centre[0], centre[1], centre[2]);
    return size;
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}
