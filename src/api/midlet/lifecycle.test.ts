import { describe, expect, it } from 'vitest';
import { createTestSuite } from '../../testing/test-phone.ts';
import { TestUser } from '../../testing/test-user.ts';
import { NullPointerException } from '../../vm/runtime/exceptions.ts';
import { Canvas, Display } from '../lcdui/index.ts';
import { MIDlet, MIDletStateChangeException } from './index.ts';
import { destroyMidlet, interruptMidlet, startMidlet } from './lifecycle.ts';

async function start(onStart: () => void | Promise<void> = () => {}) {
  const user = new TestUser({ suite: createTestSuite({}, { Level: '3' }) });
  const events: string[] = [];
  class Screen extends Canvas {
    paint() {}
    override showNotify = () => events.push('show');
    override hideNotify = () => events.push('hide');
  }
  class App extends MIDlet {
    screen = new Screen();
    override pauseApp = () => events.push('pause');
    override destroyApp = (unconditional: boolean) => events.push(`destroy ${unconditional}`);
    startApp() {
      events.push('start');
      const result = onStart();
      Display.getDisplay(this).setCurrent(this.screen);
      return result;
    }
  }
  const app = new App();
  startMidlet({ create: () => app });
  await user.wait();
  return { user, app, events };
}

describe('the life cycle', () => {
  it('pauses once for an interruption, hides the canvas meanwhile, and starts again', async () => {
    const { user, events } = await start();
    interruptMidlet();
    interruptMidlet();
    await user.wait();
    expect(events.splice(0).sort()).toEqual(['hide', 'pause', 'show', 'start']);
    expect(user.display.vibrate(100)).toBe(false);

    await user.wait(3000);
    expect(events).toEqual(['start', 'show']);
  });

  it('calls destroyApp when the phone ends the app, but not when the app does', async () => {
    const ended = await start();
    destroyMidlet();
    await ended.user.wait();
    expect([ended.events.at(-1), ended.user.device.exited]).toEqual(['destroy true', true]);

    const left = await start();
    left.app.notifyDestroyed();
    await left.user.wait();
    expect([left.events.at(-1), left.user.device.exited]).toEqual(['show', true]);
  });

  it('reports an exception from startApp, and destroys the app', async () => {
    const { user, events } = await start(() => {
      throw new Error('No level');
    });
    expect(user.heard.uncaught).toEqual([expect.stringContaining('No level')]);
    expect([events, user.device.exited]).toEqual([['start', 'destroy true'], true]);
  });

  it('reports the rejection of an async startApp', async () => {
    const { user } = await start(() => Promise.reject(new Error('No file')));
    await user.wait();
    expect(user.heard.uncaught).toEqual([expect.stringContaining('No file')]);
  });

  it('leaves an app that cannot start yet paused, until a key is pressed', async () => {
    let isReady = false;
    const { user, events } = await start(() => {
      if (!isReady) throw new MIDletStateChangeException();
    });
    isReady = true;
    await user.press('FIRE', 'FIRE');
    expect([events, user.heard.uncaught]).toEqual([['start', 'start', 'show'], []]);
  });

  it('starts an app that paused itself when it asks', async () => {
    const { user, app, events } = await start();
    app.notifyPaused();
    app.resumeRequest();
    await user.wait();
    expect(events).toEqual(['start', 'show', 'start']);
  });
});

describe('MIDlet', () => {
  it("reads the suite's attributes", async () => {
    const { app } = await start();
    expect([app.getAppProperty('Level'), app.getAppProperty('level')]).toEqual(['3', null]);
    expect(() => app.getAppProperty(null!)).toThrow(NullPointerException);
  });
});
