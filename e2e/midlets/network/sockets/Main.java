import java.io.*;
import javax.microedition.io.*;
import javax.microedition.midlet.MIDlet;

/** A server and its client in one app. */
public class Main extends MIDlet implements Runnable {
    private static final int BULK = 1000000;
    private ServerSocketConnection server;
    private int written;

    protected void startApp() {
        try {
            converse();
        } catch (Exception e) {
            System.out.println("unexpected " + e);
        }
        notifyDestroyed();
    }

    private void converse() throws Exception {
        String[] urls = {
            "socket://:port", "socket://:65536", "socket://localhost", "socket://localhost:9",
            "socket://game.invalid:80", "ssl://game.invalid:443", "http://game.invalid/", "comm:0",
        };
        for (int i = 0; i < urls.length; i++) tryOpen(urls[i]);

        server = (ServerSocketConnection) Connector.open("socket://");
        int port = server.getLocalPort();
        System.out.println("chosen " + (port >= 1024) + " " + server.getLocalAddress());
        try {
            Connector.open("socket://:" + port);
        } catch (IOException e) {
            System.out.println("port in use");
        }
        Thread serving = new Thread(this);
        serving.start();

        SocketConnection client = (SocketConnection) Connector.open("socket://localhost:" + port);
        client.setSocketOption(SocketConnection.RCVBUF, 128);
        System.out.println("option " + client.getSocketOption(SocketConnection.RCVBUF));
        System.out.println("remote port " + (client.getPort() == port));
        DataInputStream in = client.openDataInputStream();
        DataOutputStream out = client.openDataOutputStream();
        client.close();
        out.writeUTF("gr\u00fc\u00df");
        out.writeLong(Long.MIN_VALUE + 1);
        out.close();
        System.out.println("echo " + in.readUTF().equals("gr\u00fc\u00df") + " " + in.readLong());

        Thread.sleep(1000);
        System.out.println("writer waits " + (written > 0 && written < BULK));
        byte[] bulk = new byte[BULK];
        in.readFully(bulk);
        int wrong = 0;
        for (int i = 0; i < BULK; i++) if (bulk[i] != (byte) (i / 1000)) wrong++;
        System.out.println("wrong " + wrong + " end " + in.read());
        in.close();

        Thread.sleep(100);
        server.close();
        serving.join();
        try {
            server.getLocalPort();
        } catch (IOException e) {
            System.out.println("server closed");
        }
    }

    public void run() {
        try {
            SocketConnection socket = (SocketConnection) server.acceptAndOpen();
            DataInputStream in = socket.openDataInputStream();
            DataOutputStream out = socket.openDataOutputStream();
            String text = in.readUTF();
            long number = in.readLong();
            System.out.println("half closed " + in.read());
            out.writeUTF(text);
            out.writeLong(number);
            byte[] block = new byte[1000];
            for (; written < BULK; written += block.length) {
                for (int i = 0; i < block.length; i++) block[i] = (byte) (written / 1000);
                out.write(block);
            }
            out.close();
            try {
                socket.openOutputStream();
            } catch (IOException e) {
                System.out.println("no second stream");
            }
            server.acceptAndOpen();
        } catch (IOException e) {
            System.out.println("accept " + e.getClass().getName());
        }
    }

    private static void tryOpen(String url) {
        try {
            Connector.open(url).close();
        } catch (Exception e) {
            System.out.println(url + " " + e.getClass().getName());
        }
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
