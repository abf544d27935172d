import java.util.Enumeration;
import java.util.Hashtable;
import java.util.Stack;
import java.util.Vector;

/** Vector, Stack and Hashtable, also with elements and subclasses that sleep. */
public class Containers extends Cases implements Runnable {
    Object attempt(int number) throws Exception {
        OpenVector vector = new OpenVector();
        for (int id = 0; id < 4; id++) vector.addElement(new Key(id % 3));
        Stack stack = new Stack();
        Hashtable table = new Hashtable();
        switch (number) {
            case 0: return vector + " " + vector.capacity();
            case 1:
                return vector.indexOf(new Key(2)) + " " + vector.lastIndexOf(new Key(0)) + " "
                        + vector.indexOf(new Key(0), 1);
            case 2:
                return vector.removeElement(new Key(1)) + " " + vector.contains(new Key(1)) + " "
                        + vector;
            case 3:
                vector.insertElementAt(null, 1);
                vector.removeElementAt(0);
                return vector + " " + vector.indexOf(null);
            case 4:
                vector.setSize(1);
                vector.setSize(3);
                vector.trimToSize();
                return vector + " " + vector.capacity();
            case 5: return vector.elementAt(4);
            case 6: return vector.elementAt(-1);
            case 7:
                vector.insertElementAt("x", 5);
                return vector;
            case 8: return "" + vector.lastIndexOf("x", 4);
            case 9: return new Vector().firstElement();
            case 10: return new Vector().elements().nextElement();
            case 11: return new Vector(-1);
            case 12:
                vector.dropFirst();
                vector.addElement("e");
                return vector;
            case 13:
                vector.replaceData();
                vector.addElement("c");
                return vector + " " + vector.capacity();
            case 14:
                Key[] keys = new Key[5];
                vector.copyInto(keys);
                return keys[3] + " " + keys[4];
            case 15:
                vector.copyInto(new String[4]);
                return vector;
            case 16:
                vector.copyInto(new Object[3]);
                return vector;
            case 17:
                stack.push("a");
                stack.push("b");
                return stack.search("a") + " " + stack.pop() + stack.peek() + stack.empty();
            case 18: return stack.pop();
            case 19:
                for (int id = 0; id < 40; id++) table.put("key" + id * id, new Integer(id));
                return table;
            case 20:
                for (int id = 0; id < 12; id++) table.put(new Key(id % 10), new Key(id));
                return table;
            case 21:
                table.put(new Key(1), new Key(7));
                return table.contains(new Key(7)) + " " + table.remove(new Key(1)) + table;
            case 22:
                return table.put(table.getClass(), "a") + " " + table.put(table.getClass(), "b")
                        + " " + table.size();
            case 23: return table.put("a", null);
            case 24: return table.keys().nextElement();
            case 25: return emptyWhileListing();
            case 26: return addToLockedVector();
            default: return END;
        }
    }

    static String emptyWhileListing() {
        Hashtable table = new SlowTable();
        for (long key = -10; key < 10; key++) table.put(new Long(key * 0x123456789L), "");
        StringBuffer order = new StringBuffer();
        for (Enumeration keys = table.keys(); keys.hasMoreElements(); ) {
            Object key = keys.nextElement();
            table.remove(key);
            order.append(key).append(' ');
        }
        return order.append(table.isEmpty()).toString();
    }

    static Vector addToLockedVector() throws InterruptedException {
        final Vector vector = new Vector();
        Thread other = new Thread() {
            public void run() { vector.addElement("second"); }
        };
        synchronized (vector) {
            other.start();
            Thread.sleep(20);
            vector.addElement("first");
        }
        other.join();
        return vector;
    }

    static class Key {
        final int id;

        Key(int id) { this.id = id; }

        public boolean equals(Object other) {
            nap();
            return other instanceof Key && ((Key) other).id == id;
        }

        public int hashCode() {
            nap();
            return -(id / 2);
        }

        public String toString() {
            nap();
            return "k" + id;
        }
    }

    static class OpenVector extends Vector {
        OpenVector() { super(1, 2); }

        public void removeElementAt(int index) {
            super.removeElementAt(index);
            nap();
        }

        void dropFirst() {
            elementData[0] = elementData[1];
            elementData[1] = elementData[--elementCount];
        }

        void replaceData() {
            elementData = new String[] {"a", "b"};
            elementCount = 2;
            capacityIncrement = 7;
        }
    }

    static class SlowTable extends Hashtable {
        protected void rehash() {
            super.rehash();
            nap();
        }
    }
}
