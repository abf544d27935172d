/** When static initialisers run, in what order, and what happens if they block or fail. */
public class Initialisation implements Runnable {
    static int note(String text) {
        System.out.println(text);
        return text.length();
    }

    static void nap() {
        try {
            Thread.sleep(100);
        } catch (InterruptedException interrupted) {
            note("interrupted");
        }
    }

    interface Constants { int COMPUTED = note("Constants"); }

    static class Parent {
        static int inherited = note("Parent sees " + Child.own);
        static { nap(); }
    }

    static class Child extends Parent implements Constants {
        static int own = note("Child");
    }

    static class Unused extends Parent { static { note("Unused"); } }

    static class First { static int value = Second.value + 1; }

    static class Second { static int value = First.value + 10; }

    static class Broken { static int value = 1 / First.value / (First.value - 11); }

    static class Slow {
        static long value;
        static { nap(); value = 1L << 40; }
    }

    static class ByName { static { nap(); note("ByName"); } }

    public void run() {
        note("array " + new Child[1].length);
        note("sum " + (5L + Child.own));
        note("inherited " + Unused.inherited);
        note("interface " + Child.COMPUTED);
        note("cycle " + First.value + " " + Second.value);

        for (int attempt = 0; attempt < 2; attempt++) {
            try {
                note("broken " + Broken.value);
            } catch (Error error) {
                note("failed " + (error instanceof NoClassDefFoundError));
            }
        }

        try {
            Thread other = new Thread() {
                public void run() { if (Slow.value == 0) note("seen too early"); }
            };
            other.start();
            note("slow " + Slow.value);
            other.join();
            Class.forName("Initialisation$ByName");
        } catch (Exception failure) {
            note(failure.toString());
        }
    }
}
