import java.io.IOException;
import javax.microedition.io.Connector;
import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;
import javax.microedition.sensor.*;

/** Prints each new reading to the nearest whole m/s^2. 1 reads the battery, and 0 closes. */
public class Accelerometer extends MIDlet implements DataListener, ConditionListener {
    private SensorConnection sensor;
    private String last = "";

    protected void startApp() {
        Display.getDisplay(this).setCurrent(new Canvas() {
            protected void paint(Graphics g) {}

            protected void keyPressed(int key) {
                try {
                    if (key == KEY_NUM0) sensor.close();
                    if (key == KEY_NUM1) printOnce("battery_charge");
                    if (key == KEY_NUM1) printOnce("charger_state");
                } catch (IOException e) {
                    System.out.println(e);
                }
            }
        });
        try {
            SensorInfo info = SensorManager.findSensors("acceleration", null)[0];
            sensor = (SensorConnection) Connector.open(info.getUrl());
            sensor.setDataListener(this, 1);
            Channel z = sensor.getChannel(info.getChannelInfos()[2]);
            z.addCondition(this, new LimitCondition(-5, Condition.OP_LESS_THAN));
        } catch (IOException e) {
            System.out.println(e);
        }
    }

    void printOnce(String quantity) throws IOException {
        SensorConnection connection = (SensorConnection) Connector.open("sensor:" + quantity);
        System.out.println(quantity + " " + connection.getData(1)[0].getIntValues()[0]);
        connection.close();
    }

    public void dataReceived(SensorConnection source, Data[] data, boolean isDataLost) {
        String reading = "xyz";
        for (int i = 0; i < data.length; i++) {
            reading += " " + (int) Math.floor(data[i].getDoubleValues()[0] + 0.5);
        }
        if (!reading.equals(last)) System.out.println(reading);
        last = reading;
    }

    public void conditionMet(SensorConnection source, Data data, Condition condition) {
        System.out.println("face down");
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
