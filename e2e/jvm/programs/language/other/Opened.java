package other;

public class Opened extends Base {
    public String hidden() { return "Opened.hidden"; }
}
