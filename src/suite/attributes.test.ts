import { describe, expect, it } from 'vitest';
import { parseAttributes } from './attributes.ts';
import { MAX_DESCRIPTOR_BYTES } from './limits.ts';

const parse = (...parts: (string | Uint8Array)[]) =>
  Object.fromEntries(
    parseAttributes(Buffer.concat(parts.map((part) => Buffer.from(part))), 'a.jad'),
  );
const hex = (text: string) => Buffer.from(text, 'hex');

describe('the attributes of a manifest or JAD', () => {
  it.each([
    ['UTF-8 with a mark', Buffer.from('\ufeffA: Игра\nB: 2')],
    ['UTF-16LE with a mark', Buffer.from('\ufeffA: Игра\r\nB: 2', 'utf16le')],
    ['UTF-16BE with a mark', Buffer.from('\ufeffA: Игра\r\nB: 2', 'utf16le').swap16()],
    ['UTF-16LE without one', Buffer.from('A: Игра\nB: 2', 'utf16le')],
    ['UTF-16BE without one', Buffer.from('A: Игра\nB: 2', 'utf16le').swap16()],
  ])('may be in %s', (_, bytes) => {
    expect(parse(bytes)).toEqual({ A: 'Игра', B: '2' });
  });

  // The bytes are those that iconv gives.
  it.each([
    ['Windows-1252', '4772f6df6520436166e9', 'Größe Café'],
    ['Windows-1250', '556bb36164616e6b61', 'Układanka'],
    ['Windows-1251', 'c7ece5e9eae0', 'Змейка'],
    ['Shift_JIS', '8351815b8380', 'ゲーム'],
    ['EUC-KR', 'b0d4c0d3', '게임'],
    ['GBK', 'ccb0b3d4c9df', '贪吃蛇'],
  ])('may be in %s', (_, bytes, text) => {
    expect(parse('A: ', hex(bytes), '\nB: é')).toEqual({ A: text, B: 'é' });
  });

  it('stay UTF-8 in spite of a stray byte', () => {
    expect(parse('A: Игра', hex('ff'))).toEqual({ A: 'Игра\ufffd' });
  });

  it('are split at the first colon and trimmed, and may be empty', () => {
    expect(parse('URL :\t http://a.example:81/x \t\nKey:\nTight:1')).toEqual({
      URL: 'http://a.example:81/x',
      Key: '',
      Tight: '1',
    });
  });

  it.each(['\r', '\n', '\r\n', '\r\r\n'])('may wrap, and go on after a blank line: %j', (end) => {
    const lines = ['A: 1', '', 'MIDlet-1: My ', ' Game,,a.Ma', ' in'];
    expect(parse(lines.join(end))).toEqual({ A: '1', 'MIDlet-1': 'My Game,,a.Main' });
  });

  it('may wrap inside a character', () => {
    expect(parse('A: ', hex('d0'), '\r\n ', hex('98'))).toEqual({ A: 'И' });
  });

  it('may wrap before text that looks like an attribute', () => {
    const start = 'x'.repeat(67);
    expect(parse(`A: ${start}\n Note: y`)).toEqual({ A: `${start}Note: y` });
  });

  it('may be indented', () => {
    expect(parse(' A: 1\n B: 2\n\tC: 3')).toEqual({ A: '1', B: '2', C: '3' });
  });

  it('may stand among padding and lines that are none', () => {
    expect(parse('# by me\nA: 1\n: 2\nB: 3\x1a\0\0')).toEqual({ A: '1', B: '3' });
  });

  it('are refused beyond the size limit', () => {
    expect(() => parse(new Uint8Array(MAX_DESCRIPTOR_BYTES + 1))).toThrow(
      'a.jad is larger than 1 MB.',
    );
  });
});
