import other.Base;
import other.Opened;

/** Which method, field and type each instruction finds. */
public class Dispatch implements Runnable {
    interface Shape { int SIDES = "abc".length(); String name(); }

    interface Solid extends Shape { int volume(); }

    abstract static class Partial implements Solid {
        String describe() { return name() + volume() + secret(); }

        private String secret() { return "Partial.secret"; }
    }

    static class Cube extends Partial {
        int size = 2;
        public String name() { return "cube"; }
        public int volume() { return size * size * size; }
        String secret() { return "Cube.secret"; }
    }

    static class BigCube extends Cube {
        int size = 10;
        public String name() { return "big " + super.name() + super.size + size; }
    }

    static class Outsider extends Base {
        String hidden() { return "Outsider.hidden"; }
        protected String shared() { return "Outsider.shared " + super.shared(); }
    }

    static class Heir extends Opened {
        public String hidden() { return "Heir.hidden"; }
    }

    static class Stoppable extends Thread {
        public void run() { super.run(); System.out.println("run " + super.getName()); }
        public int hashCode() { return super.hashCode() == System.identityHashCode(this) ? 5 : 6; }
        Stoppable() { super("named"); }
    }

    public void run() {
        System.out.println(new Cube().describe() + " " + new BigCube().describe() + Cube.SIDES);
        Outsider outsider = new Outsider();
        System.out.println(outsider.callHidden() + " " + outsider.hidden() + " " + outsider.callShared());
        System.out.println(new Heir().callHidden());
        new Stoppable().run();
        System.out.println(new Stoppable().hashCode());

        Object[] objects = {
            new BigCube(), "text", new int[0], new byte[1], new boolean[1], new long[2], new char[0],
            new Cube[1], new Shape[0][0], new int[2][3], new String[1][], new Object(),
        };
        for (int i = 0; i < objects.length; i++) describe(objects[i]);

        String literal = "same";
        System.out.println((literal == Base.class.getName()) + " " + (literal == "same")
            + " " + (new String(literal) == literal) + " " + (new String(literal).intern() == literal));
    }

    private static void describe(Object object) {
        Class type = object.getClass();
        System.out.println(type.getName() + " " + type.isArray() + " " + object.equals(object)
            + " " + (object instanceof Shape) + (object instanceof Object[]) + (object instanceof Shape[])
            + (object instanceof Shape[][]) + (object instanceof int[]) + (object instanceof int[][])
            + (object instanceof byte[]) + (object instanceof Object[][])
            + " " + Object[].class.isAssignableFrom(type) + Solid.class.isInstance(object)
            + " " + (object.hashCode() == System.identityHashCode(object)));
    }
}
