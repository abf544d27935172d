import { describe, expect, it } from 'vitest';
import { encodePng } from '../../src/codecs/png-encoder.ts';
import { faultOf, type Outcome, summarise } from './outcome.ts';
import { reportPage, sheetPage } from './pages.ts';
import { NO_REPORT } from './run.ts';

const picture = (...pixels: number[]) =>
  encodePng({ width: pixels.length, height: 1, pixels: Uint32Array.from(pixels) });
const BLANK = picture(0xff123456, 0xff123456);
const DRAWN = picture(0xff123456, 0xff123457);

function outcome(details: Partial<Outcome>): Outcome {
  const app = { file: 'a.jar', midlet: 1, name: 'A', output: '', pictures: [DRAWN] };
  return { ...NO_REPORT, ...app, result: 'ran', ...details };
}

describe('a run', () => {
  it('is blank only if every picture is of one colour', () => {
    expect(faultOf(NO_REPORT, [BLANK, BLANK])).toBe('blank');
    expect(faultOf(NO_REPORT, [BLANK, DRAWN])).toBeUndefined();
  });

  it('fails by an exit only if that came before any key', () => {
    const exited = { ...NO_REPORT, exited: true };
    expect(faultOf(exited, [DRAWN])).toBe('exited');
    expect(faultOf(exited, [DRAWN, DRAWN])).toBeUndefined();
  });
});

describe('the report', () => {
  it('counts results and save states', () => {
    const outcomes = [{ state: 'same' }, { state: 'the pictures differ' }, { result: 'threw' }];
    expect(summarise(outcomes.map((each) => outcome(each as Outcome)))).toBe(
      '2 ran, 1 threw; 1 of 2 went on alike from a save state',
    );
  });

  it.each([reportPage, sheetPage])("keeps a jar's text as text", (page) => {
    const text = '<b>';
    const fields = { file: text, name: text, cause: text, output: text, state: text };
    const html = page([outcome({ ...fields, uncaught: [text], missing: [text] })]);
    expect(html).not.toContain(text);
    expect(html).toContain('&#60;b&#62;');
  });
});
