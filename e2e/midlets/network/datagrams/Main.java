import java.io.*;
import javax.microedition.io.*;
import javax.microedition.midlet.MIDlet;

public class Main extends MIDlet {
    protected void startApp() {
        try {
            converse();
        } catch (Exception e) {
            System.out.println("unexpected " + e);
        }
    }

    private void converse() throws Exception {
        UDPDatagramConnection server = (UDPDatagramConnection) Connector.open("datagram://:5000");
        UDPDatagramConnection client =
                (UDPDatagramConnection) Connector.open("datagram://localhost:5000");
        Datagram question = client.newDatagram(32);
        question.reset();
        question.writeUTF("ping");
        question.writeInt(-2);
        System.out.println(question.getAddress() + " " + question.getLength());
        client.send(question);

        Datagram heard = server.newDatagram(32);
        server.receive(heard);
        System.out.println(heard.getLength() + " " + heard.readUTF() + " " + heard.readInt());
        String sender = "datagram://127.0.0.1:" + client.getLocalPort();
        System.out.println("sender " + heard.getAddress().equals(sender));
        try {
            heard.readByte();
        } catch (EOFException e) {
            System.out.println("read to the end");
        }

        Datagram answer = server.newDatagram("xxpong".getBytes(), 6);
        try {
            server.send(answer);
        } catch (IOException e) {
            System.out.println("no address");
        }
        answer.setAddress(heard);
        answer.setData(answer.getData(), 2, 4);
        server.send(answer);
        Datagram small = client.newDatagram(3);
        client.receive(small);
        System.out.println("cut to " + new String(small.getData(), 0, small.getLength()));
        try {
            small.setLength(4);
        } catch (IllegalArgumentException e) {
            System.out.println("too long");
        }
        try {
            small.writeInt(1);
        } catch (IOException e) {
            System.out.println("full");
        }

        PushRegistry.registerConnection("datagram://:5000", "Main", "127.*");
        server.close();
        System.out.println("waiting " + PushRegistry.listConnections(true).length);
        client.send(question);
        String url = PushRegistry.listConnections(true)[0];
        System.out.println(url + " " + PushRegistry.getMIDlet(url) + " " + PushRegistry.getFilter(url));
        server = (UDPDatagramConnection) Connector.open(url);
        heard.reset();
        heard.setLength(32);
        server.receive(heard);
        System.out.println("kept " + heard.readUTF());
        System.out.println(PushRegistry.unregisterConnection(url));
        System.out.println(PushRegistry.unregisterConnection(url));
        System.out.println(PushRegistry.registerAlarm("Main", 5) + " " + PushRegistry.registerAlarm("Main", 0));
        try {
            PushRegistry.registerAlarm("Absent", 0);
        } catch (ClassNotFoundException e) {
            System.out.println("no such MIDlet");
        }
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
