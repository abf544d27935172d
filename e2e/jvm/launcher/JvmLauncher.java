public class JvmLauncher {
    public static void main(String[] args) {
        try {
            ((Runnable) Class.forName(args[0]).newInstance()).run();
        } catch (Exception failure) {
            failure.printStackTrace();
            throw new Error(args[0] + " failed: " + failure);
        }
    }
}
