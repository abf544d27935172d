/** Every exception that the virtual machine throws, and how `finally` sees it. */
public class Faults implements Runnable {
    static int zero;
    static int depth;
    static Object[] nothing;
    long field;

    public void run() {
        for (int fault = 0; fault < 18; fault++) {
            try {
                System.out.println(fault + " gave " + cause(fault));
            } catch (Exception thrown) {
                System.out.println(fault + " " + thrown.getClass().getName());
            }
        }
        System.out.println(throughFinally(0) + " " + throughFinally(1) + " " + throughFinally(2));
        System.out.println(catchInLoop());

        try {
            recurse();
        } catch (VirtualMachineError overflow) {
            System.out.println("overflowed past 5000: " + (depth > 5000));
        }
        System.out.println(sum(5000));

        try {
            System.out.println(new long[Integer.MAX_VALUE].length);
        } catch (OutOfMemoryError full) {
            System.out.println("too large");
        }
        for (int i = 0; i < 600; i++) zero += (new byte[1 << 20])[i];
        System.out.println("garbage is no burden");
    }

    private Object cause(int fault) throws Exception {
        switch (fault) {
            case 0: return new Integer(1 / zero);
            case 1: return new Long(1L % zero);
            case 2: return new Integer(nothing.length);
            case 3: return nothing[0];
            case 4: return new Integer((new int[1])[-1]);
            case 5: (new long[1])[1] = 5; return null;
            case 6: return new int[zero - 1];
            case 7: return new int[1][zero - 1];
            case 8: return (String) (Object) this;
            case 9: ((Object[]) new String[1])[0] = this; return null;
            case 10: ((Faults) null).field = 1; return null;
            case 11: throw (Exception) null;
            case 12: notify(); return null;
            case 13: synchronized (nothing) { return null; }
            case 14: return Class.forName("emulator.Emulator");
            case 15: System.arraycopy(new int[1], 0, new float[1], 0, 1); return null;
            case 16: return (int[]) (Object) new byte[0];
            default: return new Integer(Integer.MIN_VALUE / (zero - 1));
        }
    }

    private static String throughFinally(int path) {
        StringBuffer log = new StringBuffer();
        try {
            try {
                if (path == 0) return log.append("returned ").toString();
                if (path == 1) throw new RuntimeException("inner");
                log.append("fell through ");
            } finally {
                Thread.yield();
                log.append("finally ");
            }
        } catch (RuntimeException caught) {
            log.append(caught.getMessage());
        }
        return log.toString();
    }

    private static long catchInLoop() {
        int[] tiles = {1, 2, 3};
        long total = 0;
        for (int i = 0; i < 100000; i++) {
            try {
                total += tiles[i % 5];
            } catch (ArrayIndexOutOfBoundsException outside) {
                total += 1L << 32;
            }
        }
        return total;
    }

    private static void recurse() {
        depth++;
        recurse();
    }

    private static long sum(int count) { return count == 0 ? 0 : count + sum(count - 1); }
}
