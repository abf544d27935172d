import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { KEY_NAMES } from '../../device/keys.ts';
import { TestUser } from '../../testing/test-user.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  IndexOutOfBoundsException,
  NullPointerException,
} from '../../vm/runtime/exceptions.ts';
import type { Graphics } from '../graphics/graphics.ts';
import { Image } from '../graphics/image.ts';
import { JavaDate } from '../util/date.ts';
import { TimeZone } from '../util/time-zone.ts';
import {
  Canvas,
  Choice,
  ChoiceGroup,
  Command,
  CustomItem,
  DateField,
  Form,
  Gauge,
  ImageItem,
  Item,
  Spacer,
  StringItem,
  TextField,
} from './index.ts';
import { currentTheme } from './look/theme.ts';

/** Two cells, one above the other. */
class Cells extends CustomItem {
  events: string[] = [];
  cell: number | undefined;
  height = 40;

  getMinContentWidth = () => 10;
  getMinContentHeight = () => 10;
  getPrefContentWidth = () => 50;
  getPrefContentHeight = () => this.height;
  override sizeChanged = (width: number, height: number) => this.events.push(`${width}x${height}`);
  override showNotify = () => this.events.push('show');
  override hideNotify = () => this.events.push('hide');
  override keyPressed = (code: number) => this.events.push(`key ${code}`);
  override pointerPressed = (x: number, y: number) => this.events.push(`press ${x},${y}`);

  paint(g: Graphics) {
    this.events.push('paint');
    g.setClip(-99, -99, 999, 999);
    g.setColor(0x00ff00);
    g.fillRect(-99, -99, 999, 999);
  }

  override traverse(direction: number) {
    this.events.push(`traverse ${direction}`);
    const next = this.cell === undefined ? 0 : this.cell + Number(direction === Canvas.DOWN);
    if (next < 2) this.cell = next;
    return next < 2;
  }

  override traverseOut() {
    this.events.push('out');
    this.cell = undefined;
  }

  grow() {
    this.height = 60;
    this.invalidate();
  }
}

async function showForm(makeItems: () => Item[]) {
  const user = new TestUser();
  const items = makeItems();
  const form = new Form('Form', items);
  const changed: Item[] = [];
  form.setItemStateListener({ itemStateChanged: (item) => changed.push(item) });
  await user.show(form);
  return { user, form, items, changed, areas: items.map((item) => item.widget.area) };
}

function box(width: number, height: number, layout = 0, preferredWidth = -1) {
  const spacer = new Spacer(width, height);
  spacer.setLayout(layout);
  spacer.setPreferredSize(preferredWidth, -1);
  return spacer;
}

describe('Form', () => {
  it('wraps strings and images in items, and frees an item that is deleted', () => {
    new TestUser();
    const form = new Form(null);
    expect([form.append('text'), form.append(Image.createImage(1, 1))]).toEqual([0, 1]);
    const text = form.get(0);
    expect([text.constructor, form.get(1).constructor]).toEqual([StringItem, ImageItem]);
    form.delete(0);
    expect(new Form(null, [text]).size()).toBe(1);
  });

  it('throws what the specification lists', () => {
    new TestUser();
    const item = new StringItem(null, null);
    const loose = new Spacer(0, 0);
    const form = new Form(null, [item]);
    expect(() => form.append(item)).toThrow(IllegalStateException);
    expect(() => new Form(null, [loose, loose])).toThrow(IllegalStateException);
    expect(() => form.append(null!)).toThrow(NullPointerException);
    expect(() => form.insert(2, loose)).toThrow(IndexOutOfBoundsException);
    expect(() => form.set(1, loose)).toThrow(IndexOutOfBoundsException);
    expect(() => item.setLayout(4)).toThrow(IllegalArgumentException);
    expect(() => item.setPreferredSize(-2, 0)).toThrow(IllegalArgumentException);
    expect(() => new StringItem(null, null, 3)).toThrow(IllegalArgumentException);
    expect(() => loose.notifyStateChanged()).toThrow(IllegalStateException);
    expect(() => loose.setLabel('a')).toThrow(IllegalStateException);
    expect(() => new Spacer(-1, 0)).toThrow(IllegalArgumentException);
  });

  it('shows what a mutable image held when it was set', async () => {
    const user = new TestUser();
    const image = Image.createImage(200, 200);
    const item = new ImageItem(null, image);
    image.getGraphics().fillRect(0, 0, 200, 200);
    await user.show(new Form(null, [item]));
    expect(user.colorAt(100, 100)).toBe(0xffffff);

    item.setImage(item.getImage());
    await user.wait();
    expect(user.colorAt(100, 100)).toBe(0);
  });

  it('survives any keys, touches and changes, on any screen', async () => {
    const size = fc.record({
      width: fc.integer({ min: 96, max: 360 }),
      height: fc.integer({ min: 65, max: 640 }),
    });
    const step = fc.oneof(
      fc.constantFrom(...KEY_NAMES),
      fc.nat(8),
      fc.tuple(fc.nat(360), fc.nat(640)),
    );
    const property = fc.asyncProperty(
      size,
      fc.array(step, { minLength: 30 }),
      async (screen, steps) => {
        const user = new TestUser({ screen });
        const form = new Form('Form', [
          new Cells('Cells'),
          new TextField('Text', '', 5, TextField.ANY),
          new ChoiceGroup('Pop', Choice.POPUP, ['a', 'b']),
          new DateField('Date', DateField.DATE_TIME),
          new Gauge('Gauge', true, 3, 1),
          new ChoiceGroup('Many', Choice.MULTIPLE, ['a', 'b']),
          new StringItem(null, 'words '.repeat(30)),
        ]);
        await user.show(form);
        for (const each of steps) {
          if (typeof each === 'string') await user.press(each);
          else if (Array.isArray(each)) await user.tap(...each);
          else if (each < form.size()) {
            const item = form.get(each);
            form.delete(each);
            if (each % 2 === 0) form.append(item);
          }
        }
        expect(user.heard.uncaught).toEqual([]);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 10 });
  });
});

describe('the layout of a form', () => {
  it('packs a row until it is full, aligned along the bottom', async () => {
    const { areas } = await showForm(() => [box(100, 30), box(100, 10), box(100, 10)]);
    const [first, second, third] = areas;
    expect(second).toMatchObject({ x: first!.x + 100 + currentTheme().gap, y: first!.y + 20 });
    expect(third!.x).toBe(first!.x);
    expect(third!.y).toBeGreaterThanOrEqual(first!.y + 30);
  });

  it('breaks the row at a new alignment, which later items keep', async () => {
    const { areas, form } = await showForm(() => [
      box(20, 10),
      box(20, 10, Item.LAYOUT_CENTER | Item.LAYOUT_NEWLINE_AFTER),
      box(40, 10),
      box(20, 10, Item.LAYOUT_RIGHT),
    ]);
    const left = (240 - form.getWidth()) / 2;
    expect(areas.map(({ x }) => x)).toEqual([left, 110, 100, 240 - left - 20]);
    expect(new Set(areas.map(({ y }) => y)).size).toBe(4);
  });

  it('shares spare width among shrunk items by how much each lacks', async () => {
    const { areas } = await showForm(() => {
      const fixed = new Form(null).getWidth() - 2 * currentTheme().gap - 30 - 30;
      return [
        box(fixed, 5),
        box(10, 5, Item.LAYOUT_SHRINK, 30),
        box(20, 5, Item.LAYOUT_SHRINK, 60),
      ];
    });
    expect([areas[1]!.width, areas[2]!.width]).toEqual([10 + 10, 20 + 20]);
  });

  it('stretches and places items by their other directives', async () => {
    const { areas, form } = await showForm(() => [
      box(10, 40),
      box(10, 10, Item.LAYOUT_TOP | Item.LAYOUT_EXPAND),
      box(10, 10, Item.LAYOUT_VCENTER),
      box(10, 10, Item.LAYOUT_VEXPAND),
    ]);
    expect(areas.map(({ y }) => y - areas[0]!.y)).toEqual([0, 0, 15, 0]);
    expect(areas[1]!.width).toBe(form.getWidth() - 30 - 3 * currentTheme().gap);
    expect(areas[3]!.height).toBe(40);
  });

  it('runs texts on, with a row for each line break', async () => {
    const texts = ['one ', 'two\n', '\nthree'];
    const { areas } = await showForm(() => texts.map((text) => new StringItem(null, text)));
    const [one, two, three] = areas;
    expect(two).toMatchObject({ x: one!.x + one!.width, y: one!.y });
    expect(three!.y + three!.height).toBe(one!.y + 3 * currentTheme().lineHeight);
  });

  it('gives a gauge its own row unless it has LAYOUT_2', async () => {
    const { areas } = await showForm(() => {
      const gauges = [0, 1, 2].map(() => new Gauge(null, false, 5, 0));
      for (const gauge of gauges.slice(1)) gauge.setLayout(Item.LAYOUT_2);
      return gauges;
    });
    expect(areas[1]!.y).toBeGreaterThan(areas[0]!.y);
    expect(areas[2]!.y).toBe(areas[1]!.y);
  });
});

describe('the focus in a form', () => {
  const slider = (label: string) => new Gauge(label, true, 10, 5);

  it('scrolls through a long text rather than jumping over it, both ways', async () => {
    const { user } = await showForm(() => [
      slider('First'),
      new StringItem(null, 'line\n'.repeat(40)),
      slider('Last'),
    ]);
    await user.press('DOWN', 'DOWN');
    expect(user.focus).toBe('First');
    await user.press('DOWN', 'DOWN', 'DOWN', 'DOWN');
    expect(user.focus).toBe('Last');
    await user.press('UP', 'UP', 'UP', 'UP', 'UP', 'UP');
    expect(user.focus).toBe('First');
  });

  it("offers the focused item's commands, and sends them to its listener", async () => {
    const go = new Command('Go', Command.ITEM, 1);
    const heard: unknown[] = [];
    const { user, items } = await showForm(() => {
      const button = new StringItem('Button', 'Go', Item.BUTTON);
      button.setDefaultCommand(go);
      button.setItemCommandListener({ itemCommandAction: (...args) => heard.push(args) });
      return [slider('First'), button];
    });
    expect(user.screen.softKeys).toEqual(['', '']);
    await user.press('DOWN', 'FIRE', 'SOFT1');
    expect(user.screen.softKeys).toEqual(['Go', '']);
    expect(heard).toEqual([
      [go, items[1]],
      [go, items[1]],
    ]);
  });

  it('goes to the item of setCurrentItem', async () => {
    const user = new TestUser();
    const form = new Form(
      null,
      Array.from({ length: 30 }, (_, index) => slider(`G${index}`)),
    );
    user.display.setCurrentItem(form.get(29));
    await user.wait();
    await user.press('RIGHT');
    expect([user.focus, (form.get(29) as Gauge).getValue()]).toEqual(['G29', 6]);
  });

  it("picks from a pop-up's menu, and reports the user's changes but not the app's", async () => {
    const { user, items, changed } = await showForm(() => [
      new ChoiceGroup('Pop', Choice.POPUP, ['a', 'b', 'c']),
    ]);
    const group = items[0] as ChoiceGroup;
    group.setSelectedIndex(1, true);
    await user.press('FIRE', 'DOWN', 'FIRE');
    expect([group.getSelectedIndex(), changed]).toEqual([2, [group]]);
  });
});

describe('Gauge', () => {
  it('clamps its value, and starts again when its range changes kind', () => {
    new TestUser();
    const gauge = new Gauge(null, false, 10, 99);
    gauge.setMaxValue(4);
    expect(gauge.getValue()).toBe(4);
    gauge.setMaxValue(Gauge.INDEFINITE);
    expect(gauge.getValue()).toBe(Gauge.CONTINUOUS_IDLE);
    gauge.setValue(Gauge.INCREMENTAL_UPDATING);
    gauge.setMaxValue(Gauge.INDEFINITE);
    expect(gauge.getValue()).toBe(Gauge.INCREMENTAL_UPDATING);
    gauge.setMaxValue(10);
    expect(gauge.getValue()).toBe(0);
  });

  it('refuses an illegal range or state', () => {
    new TestUser();
    expect(() => new Gauge(null, true, Gauge.INDEFINITE, 0)).toThrow(IllegalArgumentException);
    expect(() => new Gauge(null, false, 0, 0)).toThrow(IllegalArgumentException);
    expect(() => new Gauge(null, false, Gauge.INDEFINITE, 4)).toThrow(IllegalArgumentException);
  });

  it('follows a finger to its ends', async () => {
    const { user, items, changed } = await showForm(() => [new Gauge(null, true, 10, 0)]);
    user.input.pointerDown(12, 35);
    user.input.pointerMove(239, 100);
    await user.wait();
    expect([(items[0] as Gauge).getValue(), changed.length]).toEqual([10, 1]);
  });

  it('draws frames only while it is running', async () => {
    const { user, items } = await showForm(() => [new Gauge(null, false, -1, 2)]);
    await user.wait(500);
    expect(user.device.frames).toBeGreaterThan(5);
    (items[0] as Gauge).setValue(Gauge.CONTINUOUS_IDLE);
    await user.wait(200);
    expect(user.device.queues.size).toBe(0);
  });
});

describe('DateField', () => {
  const moment = Date.UTC(2004, 1, 29, 22, 45, 59);
  const roundTrip = (mode: number, time: number, zone = 'GMT') => {
    new TestUser();
    const field = new DateField(null, mode, TimeZone.getTimeZone(zone));
    expect(field.getDate()).toBeNull();
    field.setDate(new JavaDate(time));
    return field.getDate()?.getTime();
  };

  it('keeps the parts that its mode shows, in its time zone', () => {
    expect(roundTrip(DateField.DATE_TIME, moment)).toBe(Date.UTC(2004, 1, 29, 22, 45));
    expect(roundTrip(DateField.DATE, moment)).toBe(Date.UTC(2004, 1, 29));
    expect(roundTrip(DateField.DATE, moment, 'GMT+2')).toBe(Date.UTC(2004, 1, 29, 22));
    expect(roundTrip(DateField.TIME, 61_000)).toBe(60_000);
  });

  it('has no value for a time beyond the first day', () => {
    expect(roundTrip(DateField.TIME, moment)).toBeUndefined();
    expect(() => new DateField(null, 0)).toThrow(IllegalArgumentException);
  });

  it('is typed or picked, and never holds a day that its month lacks', async () => {
    const { user, items } = await showForm(() => [new DateField('Day', DateField.DATE)]);
    const field = items[0] as DateField;
    user.input.typeCharacter('19990331');
    await user.wait();
    expect(field.getDate()?.getTime()).toBe(Date.UTC(1999, 2, 31));

    await user.press('LEFT', 'FIRE', 'UP', 'FIRE');
    expect(field.getDate()?.getTime()).toBe(Date.UTC(1999, 1, 28));
  });
});

describe('CustomItem', () => {
  async function showCells() {
    const shown = await showForm(() => [new Cells(null), new Gauge('Next', true, 5, 0)]);
    return { ...shown, cells: shown.items[0] as Cells };
  }

  it('is sized, shown, entered and painted, and cannot paint outside itself', async () => {
    const { user, cells, form, areas } = await showCells();
    const x = areas[0]!.x;
    const y = areas[0]!.y + form.pane.scroller.shift;
    expect(cells.events).toEqual(['50x40', 'show', 'traverse 0', 'paint']);
    expect(user.colorAt(x + 49, y + 39)).toBe(0x00ff00);
    expect(user.colorAt(x + 50, y + 39)).not.toBe(0x00ff00);

    await user.tap(x + 3, y + 4);
    expect(cells.events.at(-1)).toBe('press 3,4');
  });

  it('keeps the focus while traverse says so, and hears the other keys', async () => {
    const { user, cells } = await showCells();
    cells.events = [];
    await user.press('NUM8', 'DOWN', 'DOWN');
    expect(user.focus).toBe('Next');
    await user.press('UP');
    expect(cells.events).toEqual(['key 56', 'traverse 6', 'traverse 6', 'out', 'traverse 1']);
  });

  it('is measured again after invalidate, and told when it is removed', async () => {
    const { user, cells, form } = await showCells();
    cells.events = [];
    cells.grow();
    await user.wait();
    form.delete(0);
    await user.wait();
    expect(cells.events).toEqual(['50x60', 'traverse 0', 'paint', 'out', 'hide']);
  });
});
