import { describe, expect, it } from 'vitest';
import { RefusalError } from '../suite/suite.ts';
import { parseKeyScript } from './key-script.ts';
import { parseRunOptions } from './run-options.ts';

describe('--keys', () => {
  it('holds each key for 100 ms, in order of time, whatever the spelling', () => {
    expect(parseKeyScript('900:num5, 500 : FIRE,')).toEqual([
      { at: 500, press: 'FIRE' },
      { at: 600, release: 'FIRE' },
      { at: 900, press: 'NUM5' },
      { at: 1000, release: 'NUM5' },
    ]);
  });

  it('lets a key go before the next is pressed', () => {
    expect(parseKeyScript('0:UP,50:UP').map(({ at }) => at)).toEqual([0, 25, 50, 150]);
  });

  it('holds keys with one time together', () => {
    expect(parseKeyScript('0:UP,0:LEFT').map(({ at }) => at)).toEqual([0, 0, 100, 100]);
  });
});

describe('the options of run', () => {
  it('default to ten seconds on the virtual clock', () => {
    expect(parseRunOptions(['a.jar'])).toMatchObject({
      duration: 10_000,
      phone: { clock: 'virtual' },
    });
  });

  it.each([
    ['', 'Name an app'],
    ['a.jar b.jar', '"b.jar" is a second'],
    ['a.jar --for soon', '--for must be a whole number'],
    ['a.jar --for=-5', '--for must be a whole number'],
    ['a.jar --for', '--for'],
    ['a.jar --clock fast', '--clock must be virtual or real'],
    ['a.jar --keys FIRE', 'not a time and a key'],
    ['a.jar --keys 5:JUMP', 'no key "JUMP"'],
    ['a.jar --screen big', 'big'],
    ['a.jar --profile iphone', 'no profile "iphone"'],
    ['a.jar --fast', '--fast'],
    ['a.jar --allow camera,all', '--allow takes camera, microphone'],
    ['a.jar --relay ws://127.0.0.1:1/a', 'needs --allow network'],
    ['a.jar --allow network --relay 8080', 'ws:// address'],
  ])('refuse "%s"', (line, cause) => {
    const parse = () => parseRunOptions(line.split(' ').filter(Boolean));
    expect(parse).toThrow(RefusalError);
    expect(parse).toThrow(cause);
  });
});
