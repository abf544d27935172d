import javax.microedition.lcdui.*;
import javax.microedition.m3g.*;

class PyramidCanvas extends Canvas {
    private static final int MARGIN = 8;

    private final Scene[] scenes = Scene.createAll((float) getWidth() / getHeight());
    private final Transform turn = new Transform();
    private int index;

    void showNextScene() {
        index = (index + 1) % scenes.length;
        turn.setIdentity();
        repaint();
    }

    protected void paint(Graphics g) {
        Graphics3D g3d = Graphics3D.getInstance();
        g3d.bindTarget(g);
        try {
            scenes[index].render(g3d, turn);
        } finally {
            g3d.releaseTarget();
        }

        int centre = getWidth() / 2;
        int anchor = Graphics.TOP | Graphics.HCENTER;
        Font bold = Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_BOLD, Font.SIZE_MEDIUM);
        g.setColor(0xffffff);
        g.setFont(bold);
        g.drawString(scenes[index].caption, centre, MARGIN, anchor);
        g.setColor(0xb8c0e0);
        g.setFont(Font.getFont(Font.FACE_PROPORTIONAL, Font.STYLE_PLAIN, Font.SIZE_SMALL));
        g.drawString("Turn it with the arrow keys", centre, MARGIN + bold.getHeight(), anchor);
    }

    protected void keyPressed(int keyCode) {
        switch (getGameAction(keyCode)) {
            case UP: turn.postRotate(10, -1, 0, 0); break;
            case DOWN: turn.postRotate(10, 1, 0, 0); break;
            case LEFT: turn.postRotate(10, 0, -1, 0); break;
            case RIGHT: turn.postRotate(10, 0, 1, 0); break;
            case FIRE: showNextScene(); break;
        }
        repaint();
    }
}
