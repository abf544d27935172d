import { describe, expect, it } from 'vitest';
import { digit, isLowerCase, isUpperCase, lowerCaseText, upperCaseText } from './characters.ts';

const latin1Where = (test) =>
  String.fromCharCode(...Array.from({ length: 256 }, (_, code) => code).filter(test));

describe('Character', () => {
  it('has the Latin-1 letters that CLDC lists', () => {
    expect(latin1Where(isUpperCase)).toBe(
      'ABCDEFGHIJKLMNOPQRSTUVWXYZÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÐÑÒÓÔÕÖØÙÚÛÜÝÞ',
    );
    expect(latin1Where(isLowerCase)).toBe(
      'abcdefghijklmnopqrstuvwxyzßàáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿ',
    );
  });

  it('changes case without leaving Latin-1 or changing the length', () => {
    expect(upperCaseText('aéßÿµ÷')).toBe('AÉßÿµ÷');
  });

  it('changes the case of other scripts', () => {
    expect([upperCaseText('привет'), lowerCaseText('ŁÓDŹ')]).toEqual(['ПРИВЕТ', 'łódź']);
  });

  it('takes only digits and letters within the radix as digits', () => {
    expect(latin1Where((code) => digit(code, 12) >= 0)).toBe('0123456789ABab');
    expect(latin1Where((code) => digit(code, 36) >= 0)).toHaveLength(62);
  });
});
