import java.util.Hashtable;

/** Monitors, waiting and pre-emption. Nothing printed depends on how threads are scheduled. */
public class Threads implements Runnable {
    private volatile boolean flag;
    private int count;
    private int slot = -1;

    private abstract static class Worker extends Thread {
        abstract void work() throws InterruptedException;

        public void run() {
            try {
                work();
            } catch (InterruptedException interrupted) {
                System.out.println("interrupted");
            }
        }

        Worker begin() {
            start();
            return this;
        }
    }

    private static final class SleepyKey {
        final int id;
        SleepyKey(int id) { this.id = id; }
        public int hashCode() { Thread.yield(); return id % 3; }
        public boolean equals(Object other) { Thread.yield(); return ((SleepyKey) other).id == id; }
    }

    public void run() {
        try {
            spinUntilAnotherThreadRuns();
            countUnderALock();
            passValues();
            interruptEachKindOfWait();
            blockInsideTheLibrary();
        } catch (InterruptedException interrupted) {
            System.out.println("unexpected");
        }
    }

    private void spinUntilAnotherThreadRuns() {
        new Worker() { void work() throws InterruptedException { sleep(5); flag = true; } }.begin();
        while (!flag) {}
        System.out.println("pre-empted");
    }

    private synchronized void increment(boolean fail) {
        int before = count;
        Thread.yield();
        count = before + 1;
        if (fail) throw new RuntimeException();
    }

    private void countUnderALock() throws InterruptedException {
        Thread[] workers = new Thread[4];
        for (int i = 0; i < workers.length; i++) {
            workers[i] = new Worker() {
                void work() {
                    for (int turn = 0; turn < 200; turn++) {
                        try {
                            increment(turn % 7 == 0);
                            synchronized (Threads.this) { increment(false); }
                        } catch (RuntimeException released) {
                            yield();
                        }
                    }
                }
            }.begin();
        }
        for (int i = 0; i < workers.length; i++) workers[i].join();
        System.out.println(count + " " + workers[0].isAlive());
        try {
            workers[0].start();
        } catch (IllegalThreadStateException again) {
            System.out.println("starts only once");
        }
    }

    private synchronized void exchange(boolean isGiving, int value) throws InterruptedException {
        synchronized (this) {
            while (isGiving == slot >= 0) wait();
        }
        if (!isGiving) count = count * 3 + slot;
        slot = isGiving ? value : -1;
        notifyAll();
    }

    private void passValues() throws InterruptedException {
        new Worker() {
            void work() throws InterruptedException { for (int i = 0; i < 50; i++) exchange(true, i); }
        }.begin();
        for (int i = 0; i < 50; i++) exchange(false, 0);
        System.out.println(count);

        int[] lock = new int[0];
        long start = System.currentTimeMillis();
        synchronized (lock) { lock.wait(30); }
        System.out.println("timed out " + (System.currentTimeMillis() - start >= 29));
    }

    private void interruptEachKindOfWait() throws InterruptedException {
        final Thread main = Thread.currentThread();
        Worker[] workers = {
            new Worker() { void work() throws InterruptedException { sleep(100000); } },
            new Worker() { synchronized void work() throws InterruptedException { wait(); } },
            new Worker() { void work() throws InterruptedException { main.join(); } },
            new Worker() { void work() throws InterruptedException { interrupt(); sleep(100000); } },
        };
        for (int i = 0; i < workers.length; i++) {
            workers[i].begin();
            Thread.sleep(10);
            workers[i].interrupt();
            workers[i].join();
        }
    }

    private void blockInsideTheLibrary() {
        Hashtable table = new Hashtable();
        for (int i = 0; i < 40; i++) table.put(new SleepyKey(i % 25), new Integer(i));
        System.out.println(table.size() + " " + table.get(new SleepyKey(7)));
    }
}
