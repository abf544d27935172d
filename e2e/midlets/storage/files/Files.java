import java.io.*;
import java.util.Enumeration;
import javax.microedition.io.*;
import javax.microedition.io.file.*;
import javax.microedition.midlet.MIDlet;

/** One file, passed through all five file APIs, each of which adds a word to it. */
public class Files extends MIDlet {
    private final String home = System.getProperty("fileconn.dir.private");

    protected void startApp() {
        try {
            writeWithIden();
            moveWithMotorola();
            appendWithSiemensModule();
            appendWithSiemensPhone();
            readWithStandard();
        } catch (IOException e) {
            System.out.println(e);
        }
        notifyDestroyed();
    }

    private void writeWithIden() throws IOException {
        StreamConnection file = (StreamConnection) Connector.open("file://words;APPEND");
        write(file.openOutputStream(), "iden");
        try {
            Connector.open("file://words");
        } catch (IOException e) {
            System.out.println("exclusive");
        }
        file.close();
    }

    private void moveWithMotorola() throws IOException {
        com.motorola.io.FileConnection file =
                (com.motorola.io.FileConnection) Connector.open(home + "words");
        System.out.println(file.rename("file:///E:/words") + " " + file.exists());
        file = (com.motorola.io.FileConnection) Connector.open("file:///");
        System.out.println(file.list()[1] + " " + com.motorola.io.FileSystemRegistry.listRoots()[0]);
    }

    private void appendWithSiemensModule() throws IOException {
        com.siemens.icm.io.File.copy("b:/words", "words");
        com.siemens.icm.io.File file = new com.siemens.icm.io.File();
        file.open("words");
        System.out.println("end " + file.seek(99));
        file.write(" module!".getBytes(), 0, 8);
        file.truncateFile(11);
        file.close();
    }

    private void appendWithSiemensPhone() throws IOException {
        com.siemens.mp.io.File file = new com.siemens.mp.io.File();
        int descriptor = file.open("words");
        file.seek(descriptor, file.length(descriptor));
        file.write(descriptor, " phone".getBytes(), 0, 6);
        file.close(descriptor);
    }

    private void readWithStandard() throws IOException {
        FileConnection file = (FileConnection) Connector.open(home + "storage/");
        Enumeration names = file.list("w*", false);
        file.setFileConnection((String) names.nextElement());
        write(file.openOutputStream(Long.MAX_VALUE), " standard");

        byte[] content = new byte[(int) file.fileSize()];
        file.openDataInputStream().readFully(content);
        System.out.println(file.getName() + ": " + new String(content));
        file.close();
        try {
            file.delete();
        } catch (ConnectionClosedException e) {
            System.out.println("closed");
        }
    }

    private static void write(OutputStream output, String text) throws IOException {
        output.write(text.getBytes());
        output.close();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
