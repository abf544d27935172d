import java.io.*;
import javax.microedition.io.*;
import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;
import javax.microedition.pki.*;
import javax.wireless.messaging.*;

/** Does what the attribute `Do` says: orders between semicolons, each a verb and its words. */
public class Main extends MIDlet implements Runnable {
    protected void startApp() {
        Display.getDisplay(this).setCurrent(new Form("Console"));
        new Thread(this).start();
    }

    public void run() {
        String[] pushed = PushRegistry.listConnections(true);
        String[] orders = split(getAppProperty(pushed.length > 0 ? "Do-When-Pushed" : "Do"), ';');
        for (int i = 0; i < orders.length; i++) {
            String[] words = split(orders[i], ' ');
            try {
                obey(words[0], words[1], words[words.length - 1]);
            } catch (CertificateException e) {
                System.out.println("certificate fault " + e.getReason());
            } catch (Exception e) {
                System.out.println(e);
            }
        }
    }

    private void obey(String verb, String url, String text) throws Exception {
        if (verb.equals("get")) request(url, null);
        if (verb.equals("post")) request(url, text);
        if (verb.equals("serve")) serve(url);
        if (verb.equals("call")) call(url, text);
        if (verb.equals("ping")) ping(url, text);
        if (verb.equals("pong")) pong(url);
        if (verb.equals("text")) text(url, text);
        if (verb.equals("hear")) hear(url);
        if (verb.equals("link")) System.out.println("exit " + platformRequest(url));
        if (verb.equals("check")) System.out.println(checkPermission(url));
        if (verb.equals("register")) PushRegistry.registerConnection(url, "Main", text);
        if (verb.equals("alarm")) alarm(Integer.parseInt(url));
        if (verb.equals("exit")) notifyDestroyed();
    }

    private void alarm(int delay) throws Exception {
        PushRegistry.registerAlarm("Main", System.currentTimeMillis() + delay);
    }

    private void request(String url, String body) throws IOException {
        HttpConnection http = (HttpConnection) Connector.open(url);
        if (body != null) {
            http.setRequestMethod(HttpConnection.POST);
            http.setRequestProperty("Content-Type", "text/plain");
            OutputStream out = http.openOutputStream();
            out.write(body.getBytes());
            out.flush();
        }
        String head = http.getResponseCode() + " " + http.getLength() + " " + http.getEncoding();
        System.out.println(head + " " + readLine(http.openInputStream()));
        if (http instanceof HttpsConnection) describe(((HttpsConnection) http).getSecurityInfo());
        http.close();
    }

    /** Answers each caller's first line, as a web server would. */
    private void serve(String url) throws IOException {
        ServerSocketConnection server = (ServerSocketConnection) Connector.open(url);
        System.out.println("listening " + server.getLocalPort());
        while (true) {
            StreamConnection socket = server.acceptAndOpen();
            InputStream in = socket.openInputStream();
            OutputStream out = socket.openOutputStream();
            String line = readLine(in);
            System.out.println("asked " + line);
            if (line.equals("hold")) continue;
            out.write(("HTTP/1.0 200 OK\r\n\r\nYou said " + line).getBytes());
            out.close();
            in.close();
            socket.close();
        }
    }

    private void call(String url, String line) throws IOException {
        SocketConnection socket = (SocketConnection) Connector.open(url);
        socket.openOutputStream().write((line + "\n").getBytes());
        System.out.println("answered " + readLine(socket.openInputStream()));
        if (socket instanceof SecureConnection) describe(((SecureConnection) socket).getSecurityInfo());
    }

    private void describe(SecurityInfo info) {
        Certificate certificate = info.getServerCertificate();
        long days = (certificate.getNotAfter() - certificate.getNotBefore()) / 86400000L;
        System.out.println(info.getProtocolName() + " " + info.getProtocolVersion() + " "
                + certificate.getSubject() + " v" + certificate.getVersion() + " "
                + certificate.getSigAlgName() + " " + certificate.getSerialNumber() + " " + days);
    }

    private void ping(String url, String text) throws IOException {
        DatagramConnection udp = (DatagramConnection) Connector.open(url);
        udp.send(udp.newDatagram(text.getBytes(), text.length()));
        receive(udp);
    }

    private void pong(String url) throws IOException {
        UDPDatagramConnection udp = (UDPDatagramConnection) Connector.open(url);
        System.out.println("listening " + udp.getLocalPort());
        udp.send(receive(udp));
    }

    private Datagram receive(DatagramConnection udp) throws IOException {
        Datagram datagram = udp.newDatagram(100);
        udp.receive(datagram);
        System.out.println("datagram " + new String(datagram.getData(), 0, datagram.getLength()));
        return datagram;
    }

    private void text(String url, String text) throws IOException {
        MessageConnection sms = (MessageConnection) Connector.open(url);
        TextMessage message = (TextMessage) sms.newMessage(MessageConnection.TEXT_MESSAGE);
        message.setPayloadText(text);
        sms.send(message);
        System.out.println("sent");
    }

    private void hear(String url) throws IOException {
        MessageConnection port = (MessageConnection) Connector.open(url);
        System.out.println("hearing");
        Message message = port.receive();
        System.out.println(message.getAddress() + " " + contentOf(message));
        port.close();
    }

    private static String contentOf(Message message) {
        if (message instanceof TextMessage) return ((TextMessage) message).getPayloadText();
        if (message instanceof BinaryMessage) return "" + ((BinaryMessage) message).getPayloadData()[1];
        return new String(((MultipartMessage) message).getMessageParts()[0].getContent());
    }

    private static String readLine(InputStream in) throws IOException {
        StringBuffer line = new StringBuffer();
        for (int c = in.read(); c != -1 && c != '\n'; c = in.read()) line.append((char) c);
        return line.toString().trim();
    }

    private static String[] split(String text, char separator) {
        java.util.Vector parts = new java.util.Vector();
        for (int start = 0, end; start < text.length(); start = end + 1) {
            end = (text + separator).indexOf(separator, start);
            parts.addElement(text.substring(start, end));
        }
        String[] array = new String[parts.size()];
        parts.copyInto(array);
        return array;
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
