import { describe, expect, it } from 'vitest';
import { PROFILES, requireProfile } from '../../device/profiles/index.ts';
import { Surface } from '../../raster/surface.ts';
import { TestUser } from '../../testing/test-user.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { Canvas, Command, Form, Ticker } from './index.ts';

class Probe extends Canvas {
  events: string[] = [];
  color = 0xff0000;
  onPaint = () => {};
  onKey = () => {};

  /** The events since the last call. */
  take() {
    return this.events.splice(0);
  }

  paint(g: Graphics) {
    const clip = [g.getClipX(), g.getClipY(), g.getClipWidth(), g.getClipHeight()];
    this.events.push(`paint ${clip.join()}`);
    g.setColor(this.color);
    g.fillRect(0, 0, 999, 999);
    this.onPaint();
  }

  override keyPressed(code: number) {
    this.events.push(`down ${code}`);
    this.onKey();
  }

  override keyRepeated = (code: number) => this.events.push(`repeat ${code}`);
  override keyReleased = (code: number) => this.events.push(`up ${code}`);
  override pointerPressed = (x: number, y: number) => this.events.push(`press ${x},${y}`);
  override pointerDragged = (x: number, y: number) => this.events.push(`drag ${x},${y}`);
  override pointerReleased = (x: number, y: number) => this.events.push(`release ${x},${y}`);
  override showNotify = () => this.events.push('show');
  override hideNotify = () => this.events.push('hide');
  override sizeChanged = (width: number, height: number) => this.events.push(`${width}x${height}`);

  listenFor(...commands: Command[]) {
    for (const command of commands) this.addCommand(command);
    this.setCommandListener({ commandAction: (command) => this.events.push(command.getLabel()) });
    return this;
  }
}

const FULL_PAINT = 'paint 0,0,240,320';
const exit = new Command('Exit', Command.EXIT, 1);
const pause = new Command('Pause', Command.SCREEN, 1);
const help = new Command('Help', Command.HELP, 2);

async function showProbe(prepare: (canvas: Probe, user: TestUser) => void = () => {}) {
  const user = new TestUser();
  const canvas = new Probe();
  prepare(canvas, user);
  await user.show(canvas);
  canvas.take();
  return { user, canvas };
}

describe('showing a canvas', () => {
  it('reports its size, then shows it, and only then paints', async () => {
    const user = new TestUser();
    const canvas = new Probe();
    user.display.setCurrent(canvas);
    canvas.repaint();
    canvas.serviceRepaints();
    expect(canvas.take()).toEqual([]);

    await user.wait();
    expect(canvas.take()).toEqual(['240x320', 'show', FULL_PAINT]);
    expect(user.colorAt(239, 319)).toBe(0xff0000);
  });

  it('gives a replaced canvas no more paints', async () => {
    const { user, canvas } = await showProbe();
    canvas.repaint();
    user.display.setCurrent(new Probe());
    canvas.repaint();
    canvas.serviceRepaints();
    await user.wait();

    expect(canvas.isShown()).toBe(false);
    expect(canvas.take()).toEqual(['hide']);
  });

  it('paints a canvas that is current again before its replacement was shown', async () => {
    const { user, canvas } = await showProbe();
    canvas.onKey = () => {
      user.display.setCurrent(new Form('Loading'));
      canvas.repaint();
      user.display.setCurrent(canvas);
    };
    await user.press('NUM1');
    expect(canvas.take()).toEqual(['down 49', FULL_PAINT, 'up 49']);
  });

  it('has no timers and draws no frames while idle', async () => {
    const { user } = await showProbe();
    await user.press('FIRE');
    await user.wait(5000);

    expect(user.device.frames).toBe(1);
    expect(user.device.queues.size).toBe(0);
  });
});

describe('Canvas.repaint', () => {
  it('serves two requests with one paint, and keeps the pixels outside it', async () => {
    const { user, canvas } = await showProbe();
    canvas.color = 0x0000ff;
    canvas.repaint(0, 0, 10, 10);
    canvas.repaint(20, 20, 10, 10);
    await user.wait();

    expect(canvas.take()).toEqual(['paint 0,0,30,30']);
    expect([user.colorAt(29, 29), user.colorAt(30, 30)]).toEqual([0x0000ff, 0xff0000]);
  });

  it('ignores an area that is empty or off the screen', async () => {
    const { user, canvas } = await showProbe();
    canvas.repaint(5, 5, 0, 10);
    canvas.repaint(240, 0, 10, 10);
    await user.wait();
    expect(canvas.take()).toEqual([]);
  });

  it('is paced when paint asks for the next', async () => {
    const { user, canvas } = await showProbe();
    canvas.onPaint = () => canvas.repaint();
    canvas.repaint();
    await user.wait(1600);

    // One every 16 ms, and the few that were saved up.
    expect(canvas.take().length).toBeGreaterThanOrEqual(100);
    expect(user.device.frames).toBeLessThanOrEqual(104);
  });

  it('reports an exception in paint, and paints again afterwards', async () => {
    const { user, canvas } = await showProbe();
    canvas.onPaint = () => {
      throw new Error('Out of ink');
    };
    canvas.repaint();
    canvas.serviceRepaints();
    canvas.onPaint = () => {};
    canvas.repaint();
    await user.wait();

    expect(user.heard.uncaught).toEqual([expect.stringContaining('Out of ink')]);
    expect(canvas.take()).toEqual([FULL_PAINT, FULL_PAINT]);
  });
});

describe('Canvas.serviceRepaints', () => {
  it('paints before it returns, even inside keyPressed', async () => {
    const { user, canvas } = await showProbe();
    canvas.onKey = () => {
      canvas.repaint();
      canvas.serviceRepaints();
      canvas.events.push('returned');
    };
    await user.press('NUM1');
    expect(canvas.take()).toEqual(['down 49', FULL_PAINT, 'returned', 'up 49']);
  });

  it('returns at once inside paint', async () => {
    const { canvas } = await showProbe();
    canvas.onPaint = () => {
      canvas.repaint();
      canvas.serviceRepaints();
    };
    canvas.repaint();
    canvas.serviceRepaints();
    expect(canvas.take()).toEqual([FULL_PAINT]);
  });
});

describe('Display.callSerially', () => {
  it('runs each turn of a game loop after its paint, and lets keys through', async () => {
    const { user, canvas } = await showProbe();
    const loop = {
      run() {
        canvas.events.push('run');
        canvas.repaint();
        user.display.callSerially(loop);
      },
    };
    user.display.callSerially(loop);
    expect(canvas.events).toEqual([]);
    await user.wait(100);
    await user.press('NUM1');

    const events = canvas.take();
    const frames = events.filter((event) => !event.endsWith('49'));
    expect(events).toContain('down 49');
    expect(frames.length).toBeGreaterThan(10);
    expect(frames).toEqual(frames.map((_, index) => (index % 2 === 0 ? 'run' : FULL_PAINT)));
  });

  it('paints after each turn of a loop that asks for the next turn first', async () => {
    const { user, canvas } = await showProbe();
    let turns = 0;
    const loop = {
      run() {
        if (++turns < 3) user.display.callSerially(loop);
        canvas.events.push('run');
        canvas.repaint();
      },
    };
    await user.wait(100);
    user.display.callSerially(loop);
    await user.wait(100);
    expect(canvas.take()).toEqual(['run', FULL_PAINT, 'run', FULL_PAINT, 'run', FULL_PAINT]);
  });
});

describe('the size of a canvas', () => {
  it('is not fixed by setCurrent, however often that is called', async () => {
    const { canvas } = await showProbe((probe, user) => {
      user.display.setCurrent(probe);
      user.display.setCurrent(probe);
      probe.listenFor(exit);
    });
    expect(canvas.getHeight()).toBeLessThan(320);
  });

  it('is the whole screen without commands, and known before it is shown', () => {
    new TestUser({ screen: { width: 180, height: 320 } });
    const canvas = new Probe();
    expect([canvas.getWidth(), canvas.getHeight()]).toEqual([180, 320]);
  });

  it('leaves out the bar of labels if commands come before the first reading', async () => {
    const { user, canvas } = await showProbe((probe) => probe.listenFor(exit));
    const height = canvas.getHeight();
    canvas.removeCommand(exit);
    await user.wait();

    expect(height).toBeLessThan(320);
    expect(canvas.getHeight()).toBe(height);
    expect(user.colorAt(120, height - 1)).toBe(0xff0000);
    expect(user.colorAt(120, height)).not.toBe(0xff0000);
  });

  it('stays whole if commands come later, whose labels float and can be touched', async () => {
    const { user, canvas } = await showProbe();
    canvas.listenFor(exit);
    await user.wait();
    await user.tap(235, 315);

    expect(canvas.getHeight()).toBe(320);
    expect(user.colorAt(120, 319)).toBe(0xff0000);
    expect(canvas.take()).toEqual(['Exit']);
  });

  it('has floating labels that uncover detail while the user plays', async () => {
    const { user, canvas } = await showProbe();
    canvas.listenFor(exit, pause);
    canvas.paint = (g) => g.drawLine(0, 319, 5, 319);
    canvas.onKey = () => canvas.repaint();
    await user.press('UP');
    expect(user.colorAt(6, 319)).toBe(0xff0000);
    expect(user.colorAt(239, 319)).not.toBe(0xff0000);

    await user.wait(3000);
    expect(user.colorAt(6, 319)).not.toBe(0xff0000);
  });

  it('changes once for full-screen mode, though sizeChanged asks for it again', async () => {
    const { user, canvas } = await showProbe((probe) => probe.listenFor(exit));
    canvas.sizeChanged = (width, height) => {
      canvas.setFullScreenMode(true);
      return canvas.events.push(`${width}x${height}`);
    };
    canvas.setFullScreenMode(true);
    await user.wait(200);
    expect(canvas.take()).toEqual(['240x320', FULL_PAINT]);
  });

  it('follows the screen when the phone is turned', async () => {
    const { user, canvas } = await showProbe();
    user.input.resize({ width: 320, height: 240 });
    await user.wait();

    expect(canvas.take()).toEqual(['320x240', 'paint 0,0,320,240']);
    expect(user.colorAt(319, 239)).toBe(0xff0000);
  });

  it('runs a ticker without asking the app to paint', async () => {
    const { user, canvas } = await showProbe((probe) => probe.setTicker(new Ticker('News')));
    await user.wait(500);
    expect(user.device.frames).toBeGreaterThan(5);
    expect(canvas.take()).toEqual([]);
  });
});

describe('keys and the pointer', () => {
  it('repeats a held key, and releases it when the host lets go of all', async () => {
    const { user, canvas } = await showProbe();
    user.input.keyDown('UP');
    await user.wait(560);
    user.input.releaseAll();
    await user.wait(500);
    expect(canvas.take()).toEqual(['down -1', 'repeat -1', 'repeat -1', 'up -1']);
  });

  it('does not give a canvas the release of a key that another screen had', async () => {
    const user = new TestUser();
    const canvas = new Probe();
    await user.show(new Form('Menu'));
    user.input.keyDown('FIRE');
    await user.wait();
    await user.show(canvas);
    canvas.take();
    await user.wait(1000);
    user.input.keyUp('FIRE');
    await user.wait();
    expect(canvas.take()).toEqual([]);
  });

  it('delivers a press, drags and a release in order, inside the screen', async () => {
    const { user, canvas } = await showProbe();
    user.input.pointerMove(1, 1);
    user.input.pointerDown(10.7, 20);
    user.input.pointerMove(30, 40);
    user.input.pointerUp(500, -3);
    await user.wait();

    expect(canvas.take()).toEqual(['press 10,20', 'drag 30,40', 'release 239,0']);
  });

  it('has pointer events on a touch phone', () => {
    new TestUser({ profile: PROFILES.find((profile) => profile.hasPointer)! });
    const canvas = new Probe();
    expect([canvas.hasPointerEvents(), canvas.hasPointerMotionEvents()]).toEqual([true, true]);
  });

  it('delivers keys though no frames are being made', async () => {
    const { user, canvas } = await showProbe();
    await user.wait(60_000);
    await user.press('NUM5');
    expect([canvas.take(), user.device.frames]).toEqual([['down 53', 'up 53'], 1]);
  });

  it('gives a typed character its Unicode value as key code', async () => {
    const { user, canvas } = await showProbe();
    user.input.typeCharacter('q');
    await user.wait();
    expect(canvas.take()).toEqual(['down 113', 'up 113']);
  });

  it('latches a key for one poll, ahead of the queue', async () => {
    const { user, canvas } = await showProbe();
    user.input.keyDown('FIRE');
    user.input.keyUp('FIRE');
    user.input.keyDown('LEFT');
    expect([canvas.pane.takeKeyStates(), canvas.pane.takeKeyStates()]).toEqual([256 | 4, 4]);
  });

  it('shows a flushed area at once', async () => {
    const { user, canvas } = await showProbe();
    const buffer = new Surface(240, 320);
    buffer.pixels.fill(0xff00ff00);
    canvas.pane.flush(buffer, { x: -5, y: -5, width: 10, height: 10 });
    expect([user.colorAt(4, 4), user.colorAt(5, 5)]).toEqual([0x00ff00, 0xff0000]);
  });
});

describe('game actions', () => {
  const canvasOn = (profile: string) => {
    new TestUser({ profile: requireProfile(profile) });
    return new Probe();
  };

  it('are on 2, 4, 6, 8 and 5, and not on the soft keys', () => {
    const canvas = canvasOn('nokia-s40');
    const actions = [50, 52, 54, 56, 53, -6, -7].map((code) => canvas.getGameAction(code));
    expect(actions).toEqual([1, 2, 5, 6, 8, 0, 0]);
  });

  it('follow the layout of the profile', () => {
    expect(canvasOn('nokia-s40').getKeyCode(Canvas.UP)).toBe(-1);
    expect(canvasOn('siemens').getKeyCode(Canvas.UP)).toBe(-59);
    expect(canvasOn('siemens').getGameAction(-1)).toBe(0);
    expect(canvasOn('motorola').getGameAction(-6)).toBe(Canvas.DOWN);
  });

  it('each have a key, which leads back to the action', () => {
    const canvas = canvasOn('siemens');
    const actions = [1, 2, 5, 6, 8, 9, 10, 11, 12];
    expect(actions.map((action) => canvas.getGameAction(canvas.getKeyCode(action)))).toEqual(
      actions,
    );
    expect(() => canvas.getKeyCode(0)).toThrow(IllegalArgumentException);
    expect(() => canvas.getKeyCode(3)).toThrow(IllegalArgumentException);
  });

  it('have keys with names', () => {
    const canvas = canvasOn('nokia-s40');
    const names = [-6, -5, 53, 35].map((code) => canvas.getKeyName(code));
    expect(names).toEqual(['SOFT1', 'SELECT', '5', '#']);
    expect(() => canvas.getKeyName(0)).toThrow(IllegalArgumentException);
  });
});

describe('commands on a canvas', () => {
  it('leave a soft key that has none to the app', async () => {
    const { user, canvas } = await showProbe((probe) => probe.listenFor(exit));
    await user.press('SOFT1', 'SOFT2');
    expect(canvas.take()).toEqual(['down -6', 'up -6', 'Exit']);
  });

  it('hide it behind their menu, and come after showNotify and paint', async () => {
    const { user, canvas } = await showProbe((probe) => {
      probe.listenFor(help, exit, pause).setFullScreenMode(true);
    });
    await user.press('SOFT1');
    expect(canvas.isShown()).toBe(false);
    expect(user.screen.elements.map(({ label }) => label)).toEqual(['Pause', 'Help']);

    await user.press('DOWN', 'FIRE');
    expect(canvas.take()).toEqual(['hide', 'show', FULL_PAINT, 'Help']);
  });

  it('are not sent when the menu is cancelled', async () => {
    const { user, canvas } = await showProbe((probe) => probe.listenFor(help, exit, pause));
    await user.press('SOFT1', 'SOFT2');
    expect(canvas.take()).toEqual(['hide', 'show', expect.stringContaining('paint')]);
  });
});
