import java.io.IOException;
import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** A form to type in from a browser. The right soft key prints it; the menu has the effects. */
public class Main extends MIDlet implements CommandListener {
    private final TextField name = new TextField("Name", null, 12, TextField.ANY);
    private final TextField pin = new TextField("PIN", null, 4, TextField.NUMERIC | TextField.PASSWORD);
    private final ChoiceGroup terms =
        new ChoiceGroup(null, Choice.MULTIPLE, new String[] {"<b>Agree</b>"}, null);

    protected void startApp() {
        Form form = new Form("Sign up", new Item[] {name, pin, terms});
        form.addCommand(new Command("Buzz", Command.SCREEN, 1));
        form.addCommand(new Command("Site", Command.SCREEN, 2));
        form.addCommand(new Command("Print", Command.BACK, 1));
        form.setCommandListener(this);
        Display.getDisplay(this).setCurrent(form);
    }

    public void commandAction(Command command, Displayable screen) {
        if (command.getLabel().equals("Print")) {
            System.out.println(name.getString() + "/" + pin.getString() + "/" + terms.isSelected(0));
        } else if (command.getLabel().equals("Buzz")) {
            Display.getDisplay(this).vibrate(5000);
            Display.getDisplay(this).flashBacklight(5000);
        } else {
            try {
                platformRequest("https://bank.example@site.example/page");
            } catch (IOException e) {
                System.out.println("Refused");
            }
        }
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
