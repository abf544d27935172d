import javax.microedition.m3g.*;
import javax.microedition.midlet.MIDlet;

/** Builds, animates, duplicates and picks a scene that holds a subclass of Mesh. */
public class Main extends MIDlet {
  static class Monster extends Mesh {
    // Names that the library might use as well.
    int parent = 7;
    String children = "none";

    Monster(VertexBuffer vertices) {
      super(vertices, new TriangleStripArray(0, new int[] {4}), new Appearance());
    }
  }

  protected void startApp() {
    VertexArray corners = new VertexArray(4, 3, 1);
    corners.set(0, 4, new byte[] {-1, -1, 0, 1, -1, 0, -1, 1, 0, 1, 1, 0});
    VertexBuffer vertices = new VertexBuffer();
    vertices.setPositions(corners, 1, null);
    Monster monster = new Monster(vertices);
    monster.setUserID(42);
    monster.setUserObject("Grendel");

    World world = new World();
    Camera camera = new Camera();
    camera.setParallel(4, 1, 0, 16);
    world.addChild(monster);
    world.addChild(camera);
    world.setActiveCamera(camera);

    KeyframeSequence path = new KeyframeSequence(2, 3, KeyframeSequence.LINEAR);
    path.setKeyframe(1, 100, new float[] {0, 0, -8});
    path.setDuration(100);
    AnimationTrack track = new AnimationTrack(path, AnimationTrack.TRANSLATION);
    track.setController(new AnimationController());
    monster.addAnimationTrack(track);
    System.out.println("valid for " + world.animate(50));

    RayIntersection hit = new RayIntersection();
    world.pick(-1, 0, 0, 0, 0, 0, -1, hit);
    System.out.println("ray: " + (hit.getIntersected() == monster) + " at " + hit.getDistance());
    world.pick(-1, 0.5f, 0.5f, camera, hit);
    System.out.println("camera: " + hit.getDistance());

    Object3D twin = world.duplicate().find(42);
    System.out.println(twin.getClass().getName() + " " + twin.getUserObject());
    System.out.println(monster.parent + " " + monster.children);

    Object3D[] references = new Object3D[monster.getReferences(null)];
    System.out.println(monster.getReferences(references) + " " + (references[0] == track));
    System.out.println("valid for " + world.animate(100));
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}
