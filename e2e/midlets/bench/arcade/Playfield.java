import com.nokia.mid.ui.DirectUtils;
import java.io.IOException;
import java.util.Random;
import java.util.Timer;
import java.util.TimerTask;
import java.util.Vector;
import javax.microedition.lcdui.Graphics;
import javax.microedition.lcdui.Image;
import javax.microedition.lcdui.game.GameCanvas;
import javax.microedition.lcdui.game.Sprite;
import javax.microedition.lcdui.game.TiledLayer;

/** Makes and drops images, sprites, strings and timers all the time, so that a leak would show. */
class Playfield extends GameCanvas implements Runnable {
    private static final int FRAME_MS = 50;
    private static final int FRAMES_PER_LEVEL = 200;
    private static final int CELLS = 24;

    private final Arcade midlet;
    private final Random random = new Random(1);
    private final Vector balls = new Vector();
    private TiledLayer map;
    private Image ballArt;
    private int score;

    Playfield(Arcade midlet) {
        super(true);
        this.midlet = midlet;
        setFullScreenMode(true);
    }

    public void run() {
        try {
            while (true) playLevel();
        } catch (Exception failure) {
            throw new RuntimeException(failure.toString());
        }
    }

    private void playLevel() throws Exception {
        loadLevel();
        Timer bonus = new Timer();
        bonus.schedule(new TimerTask() {
            public void run() {
                score += 10;
            }
        }, 1000, 1000);

        for (int frame = 0; frame < FRAMES_PER_LEVEL; frame++) {
            move(frame);
            draw(getGraphics());
            flushGraphics();
            Thread.sleep(FRAME_MS);
        }
        bonus.cancel();
        midlet.levelEnded(score);
    }

    private void loadLevel() throws IOException {
        ballArt = Image.createImage("/balls.png");
        map = new TiledLayer(CELLS, CELLS, Image.createImage("/tiles.png"), 16, 16);
        for (int cell = 0; cell < CELLS * CELLS; cell++) {
            map.setCell(cell % CELLS, cell / CELLS, 1 + random.nextInt(64));
        }
    }

    private void move(int frame) {
        map.setPosition(-(frame % 16), 0);
        Sprite added = new Sprite(ballArt, 16, 16);
        added.setPosition(random.nextInt(getWidth()), 0);
        balls.addElement(added);

        for (int index = balls.size() - 1; index >= 0; index--) {
            Sprite ball = (Sprite) balls.elementAt(index);
            ball.move(0, 12);
            ball.nextFrame();
            if (ball.getY() > getHeight()) {
                balls.removeElementAt(index);
                score++;
            }
        }
    }

    private void draw(Graphics graphics) {
        map.paint(graphics);
        for (int index = 0; index < balls.size(); index++) {
            ((Sprite) balls.elementAt(index)).paint(graphics);
        }
        DirectUtils.getDirectGraphics(graphics).setARGBColor(0x80000000);
        graphics.fillRect(0, 0, getWidth(), 20);
        graphics.setColor(0xffffff);
        graphics.drawString("Score " + score, 2, 2, Graphics.TOP | Graphics.LEFT);
    }
}
