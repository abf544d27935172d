import java.io.*;
import javax.microedition.io.Connector;
import javax.microedition.midlet.MIDlet;
import javax.wireless.messaging.*;

/** Writes to its own number, which for the only phone is the first. */
public class Main extends MIDlet implements MessageListener {
    private static final String SELF = "+15555550101";
    private int notified;

    protected void startApp() {
        try {
            shortMessages();
            multipartMessages();
        } catch (Exception e) {
            System.out.println("unexpected " + e);
        }
    }

    private void shortMessages() throws Exception {
        MessageConnection client = (MessageConnection) Connector.open("sms://" + SELF + ":5000");
        TextMessage text = (TextMessage) client.newMessage(MessageConnection.TEXT_MESSAGE);
        System.out.println(text.getAddress() + " " + text.getTimestamp());
        text.setPayloadText("early");
        long before = System.currentTimeMillis();
        client.send(text);
        try {
            client.receive();
        } catch (IOException e) {
            System.out.println("a client only sends");
        }

        MessageConnection server = (MessageConnection) Connector.open("sms://:5000");
        server.setMessageListener(this);
        BinaryMessage binary = (BinaryMessage) server.newMessage("binary", "sms://" + SELF + ":5000");
        binary.setPayloadData(new byte[] {1, -1});
        server.send(binary);
        binary.getPayloadData()[1] = 0;
        Thread.sleep(100);
        System.out.println("notified " + notified);

        text = (TextMessage) server.receive();
        long delay = text.getTimestamp().getTime() - before;
        System.out.println(text.getPayloadText() + " " + text.getAddress() + " " + (delay >= 0 && delay < 50));
        binary = (BinaryMessage) server.receive();
        System.out.println(binary.getPayloadData()[1] + " " + binary.getAddress());
        binary.setPayloadData(new byte[134]);
        server.send(binary);
        System.out.println("reply " + server.numberOfSegments(server.receive()));
        try {
            server.send(server.newMessage("text"));
        } catch (IllegalArgumentException e) {
            System.out.println("no address");
        }
    }

    private void multipartMessages() throws Exception {
        MessageConnection server = (MessageConnection) Connector.open("mms://:com.example.app");
        MultipartMessage message = (MultipartMessage) server.newMessage("multipart");
        message.addAddress("BCC", "mms://" + SELF + ":com.example.app");
        message.setAddress("mms://someone@example.org");
        message.setSubject("Holiday");
        message.setHeader("X-Mms-Priority", "high");
        InputStream words = new ByteArrayInputStream("words".getBytes());
        message.addMessagePart(new MessagePart(words, "text/plain", "a", "a.txt", "UTF-8"));
        message.addMessagePart(new MessagePart(new byte[9], 2, 3, "image/png", "b", null, null));
        message.setStartContentId("b");
        server.send(message);

        MultipartMessage got = (MultipartMessage) server.receive();
        System.out.println(got.getAddress() + " " + got.getAddresses("to")[0] + " " + got.getAddresses("bcc"));
        System.out.println(got.getSubject() + " " + got.getHeader("x-mms-priority") + " " + got.getStartContentId());
        MessagePart[] parts = got.getMessageParts();
        System.out.println(new String(parts[0].getContent()) + " " + parts[1].getLength());
        System.out.println(parts[0].equals(message.getMessagePart("a")) + " " + parts[0].equals(parts[1]));
        System.out.println(got.removeMessagePartLocation("a.txt") + " " + got.removeMessagePartId("a"));
        server.send(got);
        System.out.println("reply " + ((MultipartMessage) server.receive()).getMessageParts().length);
        try {
            new MessagePart(new byte[2000000], "image/png", "c", null, null);
        } catch (SizeExceededException e) {
            System.out.println("too large");
        }
    }

    public void notifyIncomingMessage(MessageConnection connection) {
        notified++;
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
