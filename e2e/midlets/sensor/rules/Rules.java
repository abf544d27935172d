import java.io.IOException;
import javax.microedition.io.Connector;
import javax.microedition.midlet.MIDlet;
import javax.microedition.sensor.*;
import javax.microedition.sensor.control.*;

/** What only Java can do with a sensor: cast, unbox, block, and block inside a callback. */
public class Rules extends MIDlet implements Runnable, DataAndErrorListener, ConditionListener {
    private SensorConnection sensor;
    private int deliveries;

    protected void startApp() {
        new Thread(this).start();
    }

    public void run() {
        try {
            describe();
            block();
            listenSlowly();
            useOwnCondition();
            closeWhileReading();
        } catch (Exception e) {
            System.out.println("failed: " + e);
        }
        System.out.println("done");
    }

    private void describe() throws IOException {
        sensor = (SensorConnection) Connector.open("sensor:acceleration;model=AccelerometerInt");
        SensorInfo info = sensor.getSensorInfo();
        ChannelInfo z = info.getChannelInfos()[2];
        System.out.println(z.getName() + " 10^" + z.getScale() + " " + z.getUnit() + " "
                + (z.getUnit() == Unit.getUnit("m/s^2")) + " " + z.getMeasurementRanges()[0].getLargestValue());
        System.out.println((Float) info.getProperty(SensorInfo.PROP_MAX_RATE) + " "
                + (Boolean) info.getProperty(SensorInfo.PROP_IS_CONTROLLABLE) + " "
                + (String) info.getProperty(SensorInfo.PROP_VENDOR));
        Condition named = new ObjectCondition("up");
        System.out.println(named.isMet(new String("up")) + " " + named.isMet("down") + " " + named.isMet(1));
    }

    private void block() throws IOException {
        ((SampleRateControl) ((Controllable) sensor).getControls()[0]).setSampleRate(10);
        Data z = sensor.getData(4, 0, true, false, false)[2];
        long tenths = (z.getTimestamp(3) - z.getTimestamp(0) + 50) / 100;
        System.out.println(z.getIntValues().length + " values in " + tenths + " tenths: " + z.getIntValues()[3]);
    }

    private void listenSlowly() throws InterruptedException {
        sensor.setDataListener(this, 1);
        Thread.sleep(1000);
    }

    public void dataReceived(SensorConnection source, Data[] data, boolean isDataLost) {
        System.out.println("lost " + isDataLost);
        if (++deliveries == 1) sleep(250);
        if (deliveries == 3) source.removeDataListener();
    }

    public void errorReceived(SensorConnection source, int errorCode, long timestamp) {
        System.out.println("error " + errorCode);
    }

    private void useOwnCondition() {
        sensor.getChannel(sensor.getSensorInfo().getChannelInfos()[2]).addCondition(this, new Condition() {
            private int tests;

            public boolean isMet(double value) {
                sleep(5);
                System.out.println("test " + value);
                return ++tests == 2;
            }

            public boolean isMet(Object value) {
                return false;
            }
        });
        sleep(1000);
    }

    public void conditionMet(SensorConnection source, Data data, Condition condition) {
        try {
            System.out.println("met " + data.isValid(0) + ", then read " + source.getData(2)[0].getIntValues().length);
        } catch (IOException e) {
            System.out.println(e);
        }
    }

    private void closeWhileReading() {
        new Thread() {
            public void run() {
                Rules.sleep(100);
                try {
                    sensor.close();
                } catch (IOException e) {
                    System.out.println(e);
                }
            }
        }.start();
        try {
            sensor.getData(200);
        } catch (IOException e) {
            System.out.println("IOException in state " + sensor.getState());
        }
    }

    static void sleep(int milliseconds) {
        try {
            Thread.sleep(milliseconds);
        } catch (InterruptedException e) {
            System.out.println(e);
        }
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
