import javax.microedition.midlet.MIDlet;
import javax.microedition.rms.*;

/** RMS from Java, with a filter, a comparator and a listener that all block. */
public class Records extends MIDlet implements RecordFilter, RecordComparator, RecordListener {
    private RecordStore store;

    protected void startApp() {
        try {
            check();
        } catch (Exception e) {
            System.out.println(e);
        }
        notifyDestroyed();
    }

    private void check() throws Exception {
        System.out.println("stores at first: " + (RecordStore.listRecordStores() == null));
        store = RecordStore.openRecordStore("scores", true);
        add(30);
        add(-1);
        add(10);
        RecordEnumeration sorted = store.enumerateRecords(this, this, true);
        print("sorted", sorted);

        store.addRecordListener(this);
        add(20);
        store.setRecord(2, new byte[] {40}, 0, 1);
        store.deleteRecord(3);
        store.removeRecordListener(this);
        print("kept updated", sorted);
        System.out.println("version " + store.getVersion() + ", next id " + store.getNextRecordID());

        Thread other = new Thread() {
            public void run() {
                add(25);
                add(5);
            }
        };
        other.start();
        add(35);
        add(15);
        other.join();
        print("after two threads", sorted);

        try {
            store.getRecord(3);
        } catch (InvalidRecordIDException e) {
            System.out.println("deleted: " + e.getClass().getName());
        }
        store.closeRecordStore();
        try {
            sorted.nextRecord();
        } catch (RecordStoreException e) {
            System.out.println("closed: " + e.getClass().getName());
        }
        String vendor = getAppProperty("MIDlet-Vendor");
        store = RecordStore.openRecordStore("scores", vendor, getAppProperty("MIDlet-Name"));
        System.out.println(RecordStore.listRecordStores()[0] + ": " + store.getNumRecords());
    }

    private void add(int value) {
        try {
            store.addRecord(new byte[] {0, (byte) value}, 1, 1);
        } catch (RecordStoreException e) {
            System.out.println(e);
        }
    }

    private static void print(String label, RecordEnumeration records) throws Exception {
        StringBuffer line = new StringBuffer(label + ":");
        records.reset();
        while (records.hasNextElement()) line.append(" " + records.nextRecord()[0]);
        System.out.println(line);
    }

    private static void block() {
        try {
            Thread.sleep(1);
        } catch (InterruptedException e) {
            System.out.println(e);
        }
    }

    public boolean matches(byte[] record) {
        block();
        return record[0] >= 0;
    }

    public int compare(byte[] first, byte[] second) {
        block();
        return first[0] < second[0] ? PRECEDES : first[0] > second[0] ? FOLLOWS : EQUIVALENT;
    }

    public void recordAdded(RecordStore from, int id) {
        hear("added", id);
    }

    public void recordChanged(RecordStore from, int id) {
        hear("changed", id);
    }

    public void recordDeleted(RecordStore from, int id) {
        hear("deleted", id);
    }

    private static void hear(String event, int id) {
        System.out.println(event + " " + id);
        block();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
