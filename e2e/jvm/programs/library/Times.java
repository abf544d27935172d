import java.util.*;

/** Calendar, Date, TimeZone and Timer. */
public class Times extends Cases implements Runnable {
    Object attempt(int number) throws Exception {
        Calendar calendar = Calendar.getInstance(TimeZone.getTimeZone("GMT"));
        calendar.setTime(new Date(1012484096789L));
        switch (number) {
            case 0: return fields(calendar);
            case 1:
                calendar.set(Calendar.MONTH, 13);
                calendar.set(Calendar.MINUTE, -90);
                return fields(calendar);
            case 2:
                calendar.set(Calendar.DATE, 0);
                calendar.set(Calendar.HOUR_OF_DAY, 0);
                return fields(calendar);
            case 3:
                calendar.set(Calendar.AM_PM, Calendar.AM);
                calendar.set(Calendar.HOUR, 11);
                return fields(calendar);
            case 4:
                calendar.set(Calendar.YEAR, 1500);
                calendar.set(Calendar.MONTH, 1);
                return fields(calendar);
            case 5:
                calendar.setTime(new Date(-1));
                return fields(calendar);
            case 6:
                calendar.setTime(new Date(-70000000000000L));
                return fields(calendar);
            case 7:
                calendar.setTimeZone(TimeZone.getTimeZone("GMT-9:30"));
                return fields(calendar) + " " + calendar.getTimeZone().getID();
            case 8: return "" + calendar.get(99);
            case 9:
                return calendar.before(Calendar.getInstance(calendar.getTimeZone())) + " "
                        + calendar.after("text") + " " + calendar.equals(calendar);
            case 10:
                return new Date(Long.MAX_VALUE - 1).getTime() + " " + new Date(-5).hashCode()
                        + " " + new Date(5).equals(new Date(5));
            case 11:
                return TimeZone.getTimeZone("UTC").getID()
                        + TimeZone.getTimeZone("Nowhere").getID()
                        + TimeZone.getTimeZone("GMT").useDaylightTime();
            case 12: return runTasks();
            case 13:
                Timer timer = new Timer();
                timer.cancel();
                timer.schedule(new Countdown(null), 1);
                return "scheduled";
            default: return END;
        }
    }

    static String fields(Calendar calendar) {
        int[] fields = {
            Calendar.YEAR, Calendar.MONTH, Calendar.DATE, Calendar.DAY_OF_WEEK, Calendar.AM_PM,
            Calendar.HOUR, Calendar.HOUR_OF_DAY, Calendar.MINUTE, Calendar.SECOND,
            Calendar.MILLISECOND
        };
        String text = "";
        for (int at = 0; at < fields.length; at++) text += calendar.get(fields[at]) + " ";
        return text + calendar.getTime().getTime();
    }

    static StringBuffer runTasks() throws InterruptedException {
        StringBuffer log = new StringBuffer();
        Timer timer = new Timer();
        synchronized (log) {
            timer.scheduleAtFixedRate(new Countdown(log), new Date(), 5);
            log.wait();
        }
        timer.cancel();
        return log;
    }

    static class Countdown extends TimerTask {
        final StringBuffer log;
        int left = 3;

        Countdown(StringBuffer log) { this.log = log; }

        public void run() {
            nap();
            synchronized (log) {
                log.append(left--);
                if (left > 0) return;
                log.append(cancel());
                log.notify();
            }
        }
    }
}
