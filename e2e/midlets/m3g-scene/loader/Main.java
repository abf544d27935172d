import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Hashtable;
import javax.microedition.m3g.*;
import javax.microedition.midlet.MIDlet;

/** Writes a small M3G file whose texture refers to a PNG in the jar, and loads it. */
public class Main extends MIDlet {
  private static final String IDENTIFIER = "\253JSR184\273\r\n\032\n";
  private static final String PICTURE = "/models/skin.png";

  protected void startApp() {
    try {
      byte[] file = file();
      Object3D[] roots = Loader.load(file, 0);
      Texture2D texture = (Texture2D) roots[0];
      System.out.println(roots.length + " root, " + texture.getImage().getWidth() + " wide");
      byte[] parameter = (byte[]) ((Hashtable) texture.getUserObject()).get(new Integer(9));
      System.out.println(new String(parameter));

      System.out.println(((Image2D) Loader.load("resource:" + PICTURE)[0]).getFormat());
      file[file.length - 5]++;
      Loader.load(file, 0);
    } catch (IOException exception) {
      System.out.println(exception.getMessage());
    }
  }

  // Each character of these strings stands for one byte.
  private static byte[] file() {
    String parameters = int32(1) + int32(9) + int32(4) + "moss";
    String modes = "\0\0\0\343\361\361\320\322";
    String texture = int32(0) + int32(0) + parameters + "\0\0" + int32(2) + modes;
    String body = section(chunk(255, PICTURE + '\0')) + section(chunk(17, texture));
    String all = header(header(0).length() + body.length()) + body;

    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    for (int i = 0; i < all.length(); i++) bytes.write(all.charAt(i));
    return bytes.toByteArray();
  }

  private static String header(int size) {
    return IDENTIFIER + section(chunk(0, "\1\0\1" + int32(size) + int32(size) + '\0'));
  }

  private static String chunk(int type, String data) {
    return (char) type + int32(data.length()) + data;
  }

  private static String section(String objects) {
    String start = '\0' + int32(objects.length() + 13) + int32(objects.length()) + objects;
    int low = 1;
    int high = 0;
    for (int i = 0; i < start.length(); i++) {
      low = (low + start.charAt(i)) % 65521;
      high = (high + low) % 65521;
    }
    return start + int32(high << 16 | low);
  }

  private static String int32(int value) {
    StringBuffer bytes = new StringBuffer();
    for (int shift = 0; shift < 32; shift += 8) bytes.append((char) (value >> shift & 0xff));
    return bytes.toString();
  }

  protected void pauseApp() {}

  protected void destroyApp(boolean unconditional) {}
}
