import { describe, expect, it } from 'vitest';
import { TestUser } from '../../testing/test-user.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import { Image } from '../graphics/image.ts';
import {
  Alert,
  AlertType,
  Choice,
  ChoiceGroup,
  Command,
  Display,
  type Displayable,
  Form,
  Gauge,
  List,
  StringItem,
  Ticker,
} from './index.ts';

function listen(screen: Displayable, ...commands: Command[]) {
  const heard: Command[] = [];
  for (const command of commands) screen.addCommand(command);
  screen.setCommandListener({ commandAction: (command) => heard.push(command) });
  return heard;
}

function flagsOf(choice: Choice) {
  const flags = new Array<boolean>(choice.size());
  choice.getSelectedFlags(flags);
  return flags;
}

const LETTERS = ['a', 'b', 'c'];
const ok = new Command('Fine', Command.OK, 1);
const back = new Command('Back', Command.BACK, 1);

describe('Command', () => {
  it('refuses a null label and an unknown type', () => {
    expect(() => new Command(null!, Command.OK, 1)).toThrow(NullPointerException);
    expect(() => new Command('a', 0, 1)).toThrow(IllegalArgumentException);
    expect(() => new Command('a', 'b', 9, 1)).toThrow(IllegalArgumentException);
  });

  it.each([
    [[ok], ['Fine', '']],
    [[back], ['', 'Back']],
    [
      [back, ok],
      ['Fine', 'Back'],
    ],
    [
      [new Command('Later', 1, 2), ok],
      ['Fine', 'Later'],
    ],
    [
      [new Command('Exit', Command.EXIT, 0), back, ok],
      ['Options', 'Back'],
    ],
  ])('goes on a soft key by its type and priority (%#)', async (commands, labels) => {
    const user = new TestUser();
    const form = new Form('');
    listen(form, ...commands);
    await user.show(form);
    expect(user.screen.softKeys).toEqual(labels);
  });
});

describe('the select key, where no item has a use for it', () => {
  const store = new Command('Store', Command.SCREEN, 1);
  const quit = new Command('Quit', Command.SCREEN, 1);

  it.each([
    ['gives an OK command', [store, ok, back], [ok]],
    ['gives the only command that stays', [store, back], [store]],
    ['does not guess between two', [quit, store], []],
    ['never leaves', [back, new Command('Exit', Command.EXIT, 1)], []],
  ])('%s', async (_name, commands, expected) => {
    const user = new TestUser();
    const form = new Form('');
    const heard = listen(form, ...commands);
    await user.show(form);
    await user.press('FIRE');
    expect(heard).toEqual(expected);
  });
});

describe('Display', () => {
  it('keeps the current screen when given null', async () => {
    const user = new TestUser();
    const form = new Form('');
    expect(user.display.getCurrent()).toBeNull();
    await user.show(form);
    user.display.setCurrent(null);
    expect(user.display.getCurrent()).toBe(form);
  });

  it('passes vibration and flashing to the host, and refuses a negative time', () => {
    const { display, effects } = new TestUser();
    expect([display.vibrate(200), display.flashBacklight(0)]).toEqual([true, true]);
    expect(effects).toEqual(['vibrate 200', 'flash 0']);
    expect(() => display.vibrate(-1)).toThrow(IllegalArgumentException);
  });

  it('gives the colours that its screens are drawn in', async () => {
    const user = new TestUser();
    await user.show(new Form(''));
    expect(user.colorAt(120, 160)).toBe(user.display.getColor(Display.COLOR_BACKGROUND));
    expect(() => user.display.getColor(6)).toThrow(IllegalArgumentException);
    expect(() => user.display.getBestImageWidth(0)).toThrow(IllegalArgumentException);
  });

  it('shows a new title and ticker text at once, and rests when the ticker goes', async () => {
    const user = new TestUser();
    const form = new Form('Old');
    const ticker = new Ticker('Old news');
    form.setTicker(ticker);
    await user.show(form);
    form.setTitle('New');
    ticker.setString('News');
    await user.wait();
    expect(user.screen).toMatchObject({ title: 'New', ticker: 'News' });

    form.setTicker(null);
    await user.wait(200);
    expect(user.device.queues.size).toBe(0);
  });
});

describe('Choice', () => {
  it.each([Choice.EXCLUSIVE, Choice.POPUP])('starts with the first selected (type %i)', (type) => {
    new TestUser();
    const group = new ChoiceGroup(null, type, LETTERS);
    expect([group.getSelectedIndex(), group.isSelected(0)]).toEqual([0, true]);
  });

  it('keeps the selection with its element, and moves it when that is deleted', () => {
    new TestUser();
    const list = new List(null, Choice.EXCLUSIVE, LETTERS);
    list.setSelectedIndex(2, true);
    list.insert(0, 'z');
    list.setSelectedIndex(3, false);
    expect(list.getSelectedIndex()).toBe(3);
    list.delete(3);
    expect(flagsOf(list)).toEqual([false, false, true]);
    list.deleteAll();
    expect(list.getSelectedIndex()).toBe(-1);
  });

  it('takes the first flag that is set, or else the first element', () => {
    new TestUser();
    const list = new List(null, Choice.IMPLICIT, LETTERS);
    list.setSelectedFlags([false, true, true]);
    expect(flagsOf(list)).toEqual([false, true, false]);
    list.setSelectedFlags(new Uint8Array(3));
    expect(list.getSelectedIndex()).toBe(0);
  });

  it('clears the extra flags of a longer array, and has no index when MULTIPLE', () => {
    new TestUser();
    const group = new ChoiceGroup(null, Choice.MULTIPLE, LETTERS);
    const flags = Uint8Array.of(1, 1, 1, 1);
    group.setSelectedIndex(1, true);
    expect(group.getSelectedFlags(flags)).toBe(1);
    expect([...flags]).toEqual([0, 1, 0, 0]);
    expect(group.getSelectedIndex()).toBe(-1);
  });

  it('throws what the specification lists', () => {
    new TestUser();
    const list = new List(null, Choice.MULTIPLE, LETTERS);
    expect(() => new List(null, Choice.POPUP)).toThrow(IllegalArgumentException);
    expect(() => new ChoiceGroup(null, Choice.IMPLICIT)).toThrow(IllegalArgumentException);
    expect(() => new List(null, 1, null!)).toThrow(NullPointerException);
    expect(() => new List(null, 1, [null!])).toThrow(NullPointerException);
    expect(() => new List(null, 1, LETTERS, [null])).toThrow(IllegalArgumentException);
    expect(() => list.insert(4, 'x')).toThrow(IndexOutOfBoundsException);
    expect(() => list.getString(3)).toThrow(IndexOutOfBoundsException);
    expect(() => list.delete(-1)).toThrow(IndexOutOfBoundsException);
    expect(() => list.set(0, null!)).toThrow(NullPointerException);
    expect(() => list.getSelectedFlags([true])).toThrow(IllegalArgumentException);
    expect(() => list.setSelectedFlags(null!)).toThrow(NullPointerException);
    expect(() => list.setFitPolicy(3)).toThrow(IllegalArgumentException);
  });
});

describe('List', () => {
  async function showList(type: number, texts = LETTERS) {
    const user = new TestUser();
    const list = new List('List', type, texts);
    const heard = listen(list);
    await user.show(list);
    return { user, list, heard };
  }

  it('sends the select command when IMPLICIT, and goes round at its ends', async () => {
    const { user, list, heard } = await showList(Choice.IMPLICIT);
    await user.press('UP', 'FIRE', 'SOFT1');
    expect(list.getSelectedIndex()).toBe(2);
    expect(heard).toEqual([List.SELECT_COMMAND, List.SELECT_COMMAND]);
  });

  it('only moves the mark when EXCLUSIVE', async () => {
    const { user, list, heard } = await showList(Choice.EXCLUSIVE);
    await user.press('DOWN');
    expect(list.getSelectedIndex()).toBe(0);
    await user.press('FIRE');
    expect([list.getSelectedIndex(), heard]).toEqual([1, []]);
  });

  it('toggles when MULTIPLE', async () => {
    const { user, list } = await showList(Choice.MULTIPLE);
    await user.press('FIRE', 'DOWN', 'FIRE', 'FIRE');
    expect(flagsOf(list)).toEqual([true, false, false]);
  });

  it("sends the app's own select command until that is removed", async () => {
    const { user, list, heard } = await showList(Choice.IMPLICIT);
    list.setSelectCommand(ok);
    await user.press('FIRE');
    list.removeCommand(ok);
    await user.press('FIRE');
    expect(heard).toEqual([ok]);
  });

  it('scrolls by drag and wheel, and picks the row under a tap', async () => {
    const numbers = Array.from({ length: 100 }, (_, index) => String(index));
    const { user, list, heard } = await showList(Choice.IMPLICIT, numbers);
    await user.tap(100, 100);
    const first = list.getSelectedIndex();

    user.input.pointerDown(100, 250);
    user.input.pointerMove(100, 50);
    user.input.pointerUp(100, 50);
    await user.wait();
    expect(heard).toHaveLength(1);
    await user.tap(100, 100);
    expect(list.getSelectedIndex()).toBeGreaterThan(first + 5);

    user.input.wheel(-200);
    await user.tap(100, 100);
    expect(list.getSelectedIndex()).toBe(first);
  });
});

describe('Alert', () => {
  async function showOverForm(alert: (form: Form) => Alert) {
    const user = new TestUser();
    const form = new Form('Behind');
    await user.show(form);
    const shown = alert(form);
    await user.show(shown);
    return { user, form, alert: shown };
  }

  it('gives way to the screen before it when its time is over', async () => {
    const { user, form, alert } = await showOverForm(() => new Alert('Note'));
    await user.wait(alert.getDefaultTimeout() - 100);
    expect(alert.isShown()).toBe(true);
    await user.wait(100);
    expect(form.isShown()).toBe(true);
  });

  it('can be the first screen, and leaves none behind', async () => {
    const user = new TestUser();
    await user.show(new Alert('Note', 'Hello', null, AlertType.INFO));
    await user.press('FIRE', 'FIRE');
    expect([user.display.getCurrent(), user.heard.uncaught]).toEqual([null, []]);
  });

  it('shows a new text and image at once', async () => {
    const { user, alert } = await showOverForm(() => new Alert('Note', 'Old'));
    const image = Image.createImage(200, 200);
    image.getGraphics().fillRect(0, 0, 200, 200);
    alert.setString('New');
    alert.setImage(image);
    await user.wait();

    expect(user.screen.elements.at(-1)?.value).toBe('New');
    expect(user.colorAt(120, 140)).toBe(0);
  });

  it("sends its one command to the app's listener on timeout, once, and stays", async () => {
    const { user, alert } = await showOverForm(() => new Alert('Note'));
    const heard = listen(alert);
    await user.wait(3000);
    alert.setString('Still here');
    await user.wait(3000);
    expect(heard).toEqual([Alert.DISMISS_COMMAND]);
    expect(alert.isShown()).toBe(true);
  });

  it('waits for the user when it has two commands, or must scroll', async () => {
    const { user, alert } = await showOverForm(() => new Alert('Sure?'));
    const heard = listen(alert, ok, back);
    await user.wait(10_000);
    await user.press('SOFT2');

    expect([alert.getTimeout(), heard]).toEqual([Alert.FOREVER, [back]]);
    expect(new Alert('', 'line\n'.repeat(40)).getTimeout()).toBe(Alert.FOREVER);
  });

  it('is bypassed by a later alert that is set before it shows', async () => {
    const user = new TestUser();
    const form = new Form('Behind');
    user.display.setCurrent(new Alert('First'), form);
    await user.show(new Alert('Second'));
    await user.press('SOFT1');
    expect(form.isShown()).toBe(true);
  });

  it('throws what the specification lists', async () => {
    const { user, alert } = await showOverForm(() => new Alert(''));
    const gauge = new Gauge(null, false, 5, 0);
    alert.setIndicator(gauge);

    expect(() => alert.setTimeout(0)).toThrow(IllegalArgumentException);
    expect(() => user.display.setCurrent(new Alert(''))).toThrow(IllegalArgumentException);
    expect(() => user.display.setCurrent(alert, alert)).toThrow(IllegalArgumentException);
    expect(() => user.display.setCurrent(alert, null!)).toThrow(NullPointerException);
    expect(() => new Alert('').setIndicator(gauge)).toThrow(IllegalArgumentException);
    expect(() => alert.setIndicator(new Gauge(null, true, 5, 0))).toThrow(IllegalArgumentException);
    expect(() => alert.setIndicator(new Gauge('a', false, 5, 0))).toThrow(IllegalArgumentException);
    expect(() => gauge.setLabel('a')).toThrow(IllegalStateException);
    expect(() => user.display.setCurrentItem(gauge)).toThrow(IllegalStateException);
    expect(() => user.display.setCurrentItem(new StringItem('', ''))).toThrow(
      IllegalStateException,
    );
  });
});
