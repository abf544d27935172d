import java.io.*;

/** The streams, over the library's own and over an app's that sleep in every call. */
public class Streams extends Cases implements Runnable {
    Object attempt(int number) throws Exception {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        byte[] bytes = {1, -2, 3, 4, 5};
        InputStream part = new ByteArrayInputStream(bytes, 1, 3);
        switch (number) {
            case 0: return writeValues(sink, sink);
            case 1: return writeValues(new SlowOutput(sink), sink);
            case 2:
                writeValues(sink, sink);
                return readValues(new ByteArrayInputStream(sink.toByteArray()));
            case 3:
                writeValues(sink, sink);
                return readValues(new SlowInput(sink.toByteArray()));
            case 4:
                writeValues(sink, sink);
                return readValues(new ShortReads(sink.toByteArray()));
            case 5:
                return part.read() + " " + part.skip(9) + " " + part.read() + " "
                        + part.available();
            case 6:
                part.read();
                part.mark(0);
                part.read();
                part.reset();
                return part.read(bytes) + " " + hex(bytes);
            case 7: return "" + part.read(bytes, 4, 2);
            case 8: return "" + part.read(null);
            case 9: return new SlowInput(new byte[] {9, 8}).read(bytes, 1, 4) + " " + hex(bytes);
            case 10: return new SlowInput(bytes).skip(7) + " " + new SlowInput(bytes).skip(-1);
            case 11:
                new SlowInput(bytes).reset();
                return "reset";
            case 12: return "" + new DataInputStream(part).readInt();
            case 13:
                return new DataInputStream(new SlowInput(new byte[] {0, 2, -61, 0})).readUTF();
            case 14:
                new DataOutputStream(sink).writeUTF(new String(new char[40000]));
                return "written";
            case 15: return "" + new DataInputStream(null).readByte();
            case 16: return throughText("UTF-8");
            case 17: return throughText("UTF-16");
            case 18: return throughText("GBK");
            case 19: return throughText("ISO-8859-1");
            case 20: return new InputStreamReader(part, "no-such-encoding");
            case 21:
                Reader closed = new InputStreamReader(part);
                closed.close();
                closed.close();
                return "" + closed.read();
            case 22:
                Reader digits = new Digits();
                return digits.read() + " " + digits.skip(3) + " " + digits.read();
            case 23:
                Writer shouter = new Shouter();
                shouter.write("ab");
                shouter.write('c');
                shouter.write("xdex", 1, 2);
                return shouter;
            case 24: return print(new PrintStream(new SlowOutput(sink))) + " " + sink;
            default: return END;
        }
    }

    static String writeValues(OutputStream stream, ByteArrayOutputStream sink) throws IOException {
        DataOutputStream out = new DataOutputStream(stream);
        out.writeBoolean(true);
        out.writeByte(-3);
        out.writeShort(-300);
        out.writeChars("\uffee!");
        out.writeInt(0x89abcdef);
        out.writeLong(0x80000001fffffffeL);
        out.writeFloat(-0.1f);
        out.writeDouble(Math.E);
        out.writeUTF("\0a\u00e9\u20ac");
        out.write(new byte[] {1, 2, 3, 4, 5});
        out.close();
        return hex(sink.toByteArray());
    }

    static String readValues(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        String text = in.readBoolean() + " " + in.readByte() + " " + in.readShort();
        text += " " + in.readUnsignedShort() + in.readChar() + in.readInt() + " " + in.readLong();
        text += " " + in.readFloat() + " " + in.readDouble() + DataInputStream.readUTF(in);
        byte[] rest = new byte[3];
        in.skipBytes(2);
        in.readFully(rest);
        return text + hex(rest) + " " + in.read();
    }

    static String throughText(String encoding) throws IOException {
        ByteArrayOutputStream sink = new ByteArrayOutputStream();
        Writer writer = new OutputStreamWriter(new SlowOutput(sink), encoding);
        writer.write('\u4e2d');
        writer.write("a\u00e9\u0416");
        writer.write(new char[] {'b', '\u6587'});
        writer.close();

        Reader reader = new InputStreamReader(new SlowInput(sink.toByteArray()), encoding);
        StringBuffer text = new StringBuffer().append((char) reader.read());
        char[] chars = new char[2];
        for (int count; (count = reader.read(chars)) > 0; ) text.append(chars, 0, count);
        return hex(sink.toByteArray()) + " " + text;
    }

    static boolean print(PrintStream out) {
        out.print(1);
        out.print('c');
        out.print(-1L);
        out.print(0.1f);
        out.print(new char[] {'x'});
        out.print((String) null);
        out.print(new Containers.Key(3));
        out.close();
        out.print("lost");
        return out.checkError();
    }

    static class SlowInput extends InputStream {
        final InputStream bytes;

        SlowInput(byte[] bytes) { this.bytes = new ByteArrayInputStream(bytes); }

        public int read() throws IOException {
            int next = bytes.read();
            nap();
            return next;
        }
    }

    static class ShortReads extends ByteArrayInputStream {
        ShortReads(byte[] bytes) { super(bytes); }

        public int read(byte[] buffer, int offset, int length) {
            nap();
            if (pos == count) return -1;
            buffer[offset] = buf[pos++];
            return 1;
        }
    }

    static class SlowOutput extends OutputStream {
        final OutputStream sink;

        SlowOutput(OutputStream sink) { this.sink = sink; }

        public void write(int value) throws IOException {
            sink.write(value);
            nap();
        }

        public void flush() { nap(); }

        public void close() { nap(); }
    }

    static class Digits extends Reader {
        char next = '0';

        public int read(char[] buffer, int offset, int length) {
            synchronized (lock) {
                buffer[offset] = next++;
            }
            nap();
            return 1;
        }

        public void close() {}
    }

    static class Shouter extends Writer {
        String text = "";

        public void write(char[] chars, int offset, int length) {
            text += new String(chars, offset, length).toUpperCase();
            nap();
        }

        public void flush() {}

        public void close() {}

        public String toString() { return text; }
    }
}
