/** Numbered cases. Each prints its result, or the class of what it threw. */
abstract class Cases {
    /** What `attempt` returns once the numbers have run out. */
    static final Object END = new Object();

    abstract Object attempt(int number) throws Exception;

    public void run() {
        for (int number = 0; ; number++) {
            Object result;
            try {
                result = attempt(number);
            } catch (Exception thrown) {
                result = thrown.getClass().getName();
            }
            if (result == END) return;
            System.out.println(number + " " + escape(String.valueOf(result)));
        }
    }

    /** Keeps the output in ASCII, whatever the JVM's own encoding. */
    static String escape(String text) {
        StringBuffer escaped = new StringBuffer();
        for (int index = 0; index < text.length(); index++) {
            char c = text.charAt(index);
            if (c >= ' ' && c <= '~') escaped.append(c);
            else escaped.append('<').append(Integer.toHexString(c)).append('>');
        }
        return escaped.toString();
    }

    static String hex(byte[] bytes) {
        StringBuffer text = new StringBuffer();
        for (int index = 0; index < bytes.length; index++) {
            text.append(Integer.toHexString(0x100 | bytes[index] & 0xff).substring(1));
        }
        return text.toString();
    }

    /** Makes the library method that called the app wait, and so run again. */
    static void nap() {
        try {
            Thread.sleep(1);
        } catch (InterruptedException unexpected) {
            throw new Error();
        }
    }
}
