import java.util.Date;
import javax.microedition.lcdui.*;
import javax.microedition.midlet.MIDlet;

/** One form with each kind of item, reached through a list and an alert, and read back from Java. */
public class Main extends MIDlet implements CommandListener {
    private final ChoiceGroup sound =
        new ChoiceGroup("Sound", Choice.MULTIPLE, new String[] {"Music", "Effects"}, null);
    private final ChoiceGroup level =
        new ChoiceGroup("Level", Choice.POPUP, new String[] {"Easy", "Hard"}, new Image[2]);
    private final TextField name = new TextField("Name", "Ada", 20, TextField.ANY);
    private final Gauge volume = new Gauge("Volume", true, 10, 5);
    private final DateField birthday = new DateField("Birthday", DateField.DATE);
    private final Form form = new Form("Settings", new Item[] {name, sound, level, volume, birthday});

    protected void startApp() {
        Image square = Image.createImage(24, 24);
        square.getGraphics().fillArc(0, 0, 24, 24, 30, 300);
        birthday.setDate(new Date(86400000L * 366 + 5000));
        form.append(square);
        form.append("Running text beside a picture, which wraps when the row is full.");
        form.append(new Spacer(1000, 4));
        form.append(new StringItem(null, "Button", Item.BUTTON));
        StringItem link = new StringItem(null, "Link", Item.HYPERLINK);
        link.setDefaultCommand(new Command("Open", Command.ITEM, 1));
        link.setLayout(Item.LAYOUT_VCENTER);
        form.append(link);
        form.append(new Gauge("Progress", false, 4, 1));
        form.addCommand(new Command("Save", "Save all", Command.OK, 1));
        form.setCommandListener(this);

        List list = new List("Menu", List.IMPLICIT);
        list.append("Play", null);
        list.append("Settings", square);
        list.setCommandListener(this);
        Display.getDisplay(this).setCurrent(list);
    }

    public void commandAction(Command command, Displayable screen) {
        if (command == List.SELECT_COMMAND) {
            Choice choice = (Choice) screen;
            Alert alert = new Alert("Opening", choice.getString(choice.getSelectedIndex()), null, AlertType.INFO);
            alert.setTimeout(100);
            System.out.println(alert.getString());
            Display.getDisplay(this).setCurrent(alert, form);
            return;
        }
        boolean[] flags = new boolean[2];
        char[] letters = new char[20];
        System.out.println(new String(letters, 0, name.getChars(letters)));
        System.out.println(sound.getSelectedFlags(flags) + " " + flags[0] + " " + flags[1]);
        System.out.println(level.getString(level.getSelectedIndex()));
        System.out.println(volume.getValue());
        System.out.println(birthday.getDate().getTime() / 86400000.0);
    }

    protected void pauseApp() {}

    protected void destroyApp(boolean unconditional) {}
}
