import com.motorola.iden.micro3d.Vector3D;
import javax.microedition.lcdui.Image;
import javax.microedition.m3g.*;
import javax.microedition.midlet.MIDlet;

/** Calls overloads that share one TypeScript method, with null wherever it could confuse them. */
public class Main extends MIDlet {
  private static final int CALLS = 17;

  protected void startApp() {
    for (int i = 0; i < CALLS; i++) {
      try {
        System.out.println(call(i));
      } catch (Exception exception) {
        System.out.println(exception.getClass().getName());
      }
    }
  }

  private static String call(int number) throws Exception {
    VertexBuffer vertices = new VertexBuffer();
    IndexBuffer[] two = {
      new TriangleStripArray(0, new int[] {3}),
      new TriangleStripArray(new int[] {0, 1, 2, 3}, new int[] {4})
    };
    switch (number) {
      case 0:
        return "submeshes " + new Mesh(vertices, two, null).getSubmeshCount();
      case 1:
        return "indices " + new Mesh(vertices, two[1], null).getIndexBuffer(0).getIndexCount();
      case 2:
        return "projection " + new Camera().getProjection((Transform) null);
      case 3:
        return "mutable " + new Image2D(Image2D.RGB, 2, 2).isMutable();
      case 4:
        return "height " + new Image2D(Image2D.RGB, Image.createImage(3, 5)).getHeight();
      case 5:
        return "diffuse " + Integer.toHexString(new Material().getColor(Material.DIFFUSE));
      case 6:
        return "unit " + Vector3D.normalize(new Vector3D(0, 9, 0)).getY();
      case 7:
        return "" + new Image2D(Image2D.RGB, 1, 1, null);
      case 8:
        return "" + new Image2D(Image2D.RGB, 1, 1, new byte[1], null);
      case 9:
        return "" + new Transform(null);
      case 10:
        return "" + Loader.load(null);
      case 11:
        return "" + new Group().pick(-1, 0, 0, null, null);
      case 12:
        new Transform().transform(new VertexArray(1, 3, 1), null, true);
        return "transformed";
      case 13:
        return "" + new Image2D(Image2D.RGB, "no image");
      case 14:
        return "" + new Image2D(Image2D.RGB, new Integer(4));
      case 15:
        new VertexArray(1, 3, 1).set(0, 1, new short[3]);
        return "set";
      default:
        return "" + Loader.load(new byte[4], 4);
    }
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}
