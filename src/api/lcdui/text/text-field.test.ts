import { beforeEach, describe, expect, it } from 'vitest';
import { TestUser } from '../../../testing/test-user.ts';
import {
  ArrayIndexOutOfBoundsException,
  IllegalArgumentException,
  NullPointerException,
} from '../../../vm/runtime/exceptions.ts';
import { StringIndexOutOfBoundsException } from '../../lang/exceptions.ts';
import { Command, TextBox, TextField } from '../index.ts';

const { ANY, NUMERIC, DECIMAL, PHONENUMBER } = TextField;
let user: TestUser;

beforeEach(() => {
  user = new TestUser();
});

async function showBox(constraints: number = ANY, text = '', maxSize = 20) {
  const box = new TextBox('Box', text, maxSize, constraints);
  await user.show(box);
  return box;
}

describe('TextField', () => {
  it.each([
    [NUMERIC, ['', '-12', '2147483647', '-2147483648'], ['-', '1.5', '2147483648', ' 1']],
    [DECIMAL, ['-123', '0.123', '.5', '5.'], ['.', '1e5', '1.2.3', '1,5']],
    [PHONENUMBER, ['+358401234', '*#06#'], ['call me']],
  ])('holds only what constraint %i allows', (constraints, legal, illegal) => {
    const make = (text: string) => new TextField(null, text, 20, constraints);
    expect(legal.map((text) => make(text).getString())).toEqual(legal);
    for (const text of illegal) expect(() => make(text)).toThrow(IllegalArgumentException);
  });

  it('inserts at the nearer end for a position outside the text', () => {
    const field = new TextField(null, 'b', 9, ANY);
    field.insert('a', -5);
    field.insertChars(Uint16Array.of(120, 99, 100), 1, 2, 99);
    field.delete(1, 1);
    expect([field.getString(), field.getCaretPosition()]).toEqual(['acd', 3]);
  });

  it('is cut by a smaller size, and emptied by constraints that it breaks', () => {
    const field = new TextField(null, 'abc', 9, ANY);
    expect([field.setMaxSize(2), field.getString()]).toEqual([2, 'ab']);
    field.setConstraints(NUMERIC | TextField.PASSWORD);
    expect(field.size()).toBe(0);
  });

  it('throws what the specification lists, and keeps its text', () => {
    const field = new TextField(null, '-1', 3, NUMERIC);
    expect(() => new TextField(null, '', 0, ANY)).toThrow(IllegalArgumentException);
    expect(() => field.setConstraints(6)).toThrow(IllegalArgumentException);
    expect(() => field.setString('1234')).toThrow(IllegalArgumentException);
    expect(() => field.setMaxSize(1)).toThrow(IllegalArgumentException);
    expect(() => field.delete(1, 1)).toThrow(IllegalArgumentException);
    expect(() => field.delete(1, 2)).toThrow(StringIndexOutOfBoundsException);
    expect(() => field.insert(null!, 0)).toThrow(NullPointerException);
    expect(() => field.getChars(null!)).toThrow(NullPointerException);
    expect(() => field.getChars(new Uint16Array(1))).toThrow(ArrayIndexOutOfBoundsException);
    expect(() => field.setChars(new Uint16Array(1), 1, 1)).toThrow(ArrayIndexOutOfBoundsException);
    expect([field.getString(), field.getMaxSize()]).toEqual(['-1', 3]);
  });
});

describe('typing on the keypad', () => {
  it('goes through the letters of a key, and starts another after a pause', async () => {
    const box = await showBox();
    await user.press('NUM4', 'NUM4', 'NUM3', 'NUM3', 'NUM5', 'NUM5', 'NUM5');
    await user.wait(1000);
    await user.press('NUM5', 'NUM5', 'NUM5', 'NUM6', 'NUM6', 'NUM6');
    expect(box.getString()).toBe('hello');
  });

  it('deletes with star, changes mode with pound, and types the digit of a held key', async () => {
    const box = await showBox(ANY, 'xy');
    await user.press('LEFT', 'STAR', 'POUND', 'POUND', 'NUM2');
    user.input.keyDown('NUM7');
    await user.wait(1000);
    expect(box.getString()).toBe('A7y');
  });

  it('begins words with a capital where the constraints ask', async () => {
    const box = await showBox(TextField.INITIAL_CAPS_WORD);
    await user.press('NUM2', 'NUM3', 'NUM0', 'NUM4', 'NUM4');
    expect(box.getString()).toBe('Ad H');
  });

  it('types a sign and a point with pound, and never shows the app half a number', async () => {
    const box = await showBox(DECIMAL);
    await user.press('POUND');
    expect(box.getString()).toBe('');
    await user.press('NUM1', 'POUND', 'NUM5');
    expect(box.getString()).toBe('-1.5');
  });

  it("leaves the soft keys to the box's commands", async () => {
    const box = await showBox(ANY, 'text');
    const heard: string[] = [];
    box.addCommand(new Command('Send', Command.OK, 1));
    box.addCommand(new Command('Back', Command.BACK, 1));
    box.setCommandListener({ commandAction: (command) => heard.push(command.getLabel()) });
    await user.press('SOFT1', 'SOFT2', 'FIRE');
    expect(heard).toEqual(['Send', 'Back', 'Send']);
  });
});

describe("the host's edits", () => {
  it('are taken without a new revision, so that typing is not overwritten', async () => {
    const box = await showBox();
    const { revision } = user.screen.editor!;
    user.input.editText('héllo', 2);
    await user.wait();
    expect([box.getString(), box.getCaretPosition()]).toEqual(['héllo', 2]);
    expect(user.screen.editor!.revision).toBe(revision);
  });

  it('lose what the constraints and the size forbid, in a new revision', async () => {
    const box = await showBox(NUMERIC, '9', 5);
    const { revision } = user.screen.editor!;
    user.input.editText('1 2-3 4569', 9);
    await user.wait();
    expect(box.getString()).toBe('12349');
    expect(user.screen.editor).toMatchObject({ text: '12349', caret: 4 });
    expect(user.screen.editor!.revision).not.toBe(revision);
  });

  it('do not reach an uneditable field, and a password is not read out', async () => {
    const box = await showBox(TextField.UNEDITABLE | TextField.PASSWORD, 'pin');
    user.input.editText('other', 0);
    await user.press('NUM2');
    expect([box.getString(), user.screen.editor]).toEqual(['pin', undefined]);
    expect(user.screen.elements[0]!.value).toBe('•••');
  });
});
