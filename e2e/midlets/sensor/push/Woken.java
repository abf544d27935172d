import javax.microedition.io.*;
import javax.microedition.midlet.MIDlet;
import javax.microedition.sensor.*;

/** Asks to be started when the phone is face down, and exits. Once started, it prints why. */
public class Woken extends MIDlet implements ConditionListener {
    protected void startApp() {
        try {
            String[] causes = PushRegistry.listConnections(true);
            if (causes.length == 0) {
                register();
                return;
            }
            System.out.println(causes[0]);
            SensorConnection sensor = open();
            sensor.getChannel(sensor.getSensorInfo().getChannelInfos()[0]).addCondition(this, null);
        } catch (Exception e) {
            System.out.println(e);
        }
    }

    private void register() throws Exception {
        SensorConnection sensor = open();
        Channel z = sensor.getChannel(sensor.getSensorInfo().getChannelInfos()[2]);
        z.addCondition(this, new LimitCondition(-5, Condition.OP_LESS_THAN));
        String url = "sensor:acceleration?" + z.getChannelUrl();
        sensor.close();
        PushRegistry.registerConnection(url, "Woken", "*");
        try {
            PushRegistry.registerConnection("sensor:acceleration", "Woken", "*");
        } catch (ConnectionNotFoundException e) {
            System.out.println(PushRegistry.listConnections(false).length + " registered");
        }
        notifyDestroyed();
    }

    private SensorConnection open() throws Exception {
        return (SensorConnection) Connector.open("sensor:acceleration");
    }

    public void conditionMet(SensorConnection source, Data data, Condition condition) {
        System.out.println(data.getChannelInfo().getName() + " " + data.getDoubleValues()[0]);
        notifyDestroyed();
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
