package other;

public class Base {
    String hidden() { return "Base.hidden"; }

    protected String shared() { return "Base.shared"; }

    public String callHidden() { return hidden(); }

    public String callShared() { return shared(); }
}
