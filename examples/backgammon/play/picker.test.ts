import { describe, expect, it } from 'vitest';
import { NEW_GAME } from '../rules/game.ts';
import { BAR, checkersAt, OFF } from '../rules/position.ts';
import { Picker } from './picker.ts';

function pickerFor(white, black, diceLeft) {
  const position = [checkersAt(white), checkersAt(black)];
  return new Picker({ ...NEW_GAME, phase: 'moving', position, diceLeft });
}

describe('Picker', () => {
  it('offers every place that one checker can reach, with one die or more', () => {
    const picker = pickerFor({ 13: 2 }, { 20: 2 }, [2, 2, 2, 2]);
    picker.pickUp(13);
    expect(picker.choices).toEqual([11, 9, 7]);
  });

  it('takes the route that hits', () => {
    const picker = pickerFor({ 13: 2 }, { 17: 1 }, [2, 5]);
    picker.pickUp(13);
    expect(picker.routes.get(6).map(({ die }) => die)).toEqual([5, 2]);
  });

  it('bears off with the smaller die that will do', () => {
    const picker = pickerFor({ 3: 3 }, { 6: 1 }, [6, 4]);
    picker.pickUp(3);
    expect(picker.routes.get(OFF)).toEqual([{ from: 3, die: 4 }]);
  });

  it('keeps a checker from the bar in hand', () => {
    const picker = pickerFor({ [BAR]: 1, 13: 2 }, { 8: 2 }, [2, 1]);
    picker.putBack();
    expect(picker.held).toBe(BAR);
  });
});
