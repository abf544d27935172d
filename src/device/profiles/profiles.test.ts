import jpeg from 'jpeg-js';
import { PNG } from 'pngjs';
import { describe, expect, it } from 'vitest';
import { createSuite } from '../../suite/create.ts';
import { KEY_NAMES } from '../keys.ts';
import { detectDevice, findProfile, PROFILES, requireProfile } from './index.ts';
import { parseScreenSize } from './screen-size.ts';

const MIDP1 = { 'MicroEdition-Profile': 'MIDP-1.0' };
const NOKIA = 'com/nokia/mid/ui/FullCanvas';
const SIEMENS = 'com/siemens/mp/game/Light';

function detect({
  fileName = 'game.jar',
  attributes = {},
  classes = [],
  pictures = [],
  chosen,
  year,
}) {
  const files = Object.fromEntries(
    pictures.map((size: string) => [`${size}.png`, PNG.sync.write(new PNG(parseScreenSize(size)))]),
  );
  const suite = { ...createSuite({ name: 'Game', attributes, files }), fileName, year };
  const { profile, screen } = detectDevice(suite, new Set(classes), chosen);
  return `${profile.name} ${screen.width}x${screen.height}`;
}

describe('a profile', () => {
  it.each([
    ['nokia-s40', [-1, -2, -3, -4, -5, -6, -7]],
    ['sony-ericsson', [-1, -2, -3, -4, -5, -6, -7]],
    ['siemens', [-59, -60, -61, -62, -26, -1, -4]],
    ['motorola', [-1, -6, -2, -5, -20, -21, -22]],
    ['sagem', [-1, -2, -3, -4, -5, -7, -6]],
  ])('has the key codes of its maker: %s', (name, codes) => {
    const { UP, DOWN, LEFT, RIGHT, FIRE, SOFT1, SOFT2 } = findProfile(name).keyCodes;
    expect([UP, DOWN, LEFT, RIGHT, FIRE, SOFT1, SOFT2]).toEqual(codes);
  });

  describe.each(PROFILES)('$name', ({ keyCodes, properties, fileRoots }) => {
    it("gives each key a code of its own, and the telephone keys MIDP's", () => {
      expect(new Set(Object.values(keyCodes)).size).toBe(KEY_NAMES.length);
      expect(keyCodes).toMatchObject({ NUM0: 48, NUM9: 57, STAR: 42, POUND: 35 });
    });

    it('looks like a phone, not like an emulator', () => {
      expect(properties['microedition.platform'].length).toBeGreaterThanOrEqual(8);
      expect(properties['device.imei']).toMatch(/^\d{15}$/);
      expect(Object.keys(properties).filter((name) => /^(os|java|sun)\./.test(name))).toEqual([]);
    });

    it('announces the APIs that there are, and no others', () => {
      expect(properties).toMatchObject({
        'microedition.configuration': 'CLDC-1.1',
        'microedition.profiles': 'MIDP-2.0',
        'microedition.encoding': 'ISO-8859-1',
        'microedition.m3g.version': '1.1',
        'microedition.io.file.FileConnection.version': '1.0',
        'supports.mixing': 'true',
      });
      expect(properties['bluetooth.api.version']).toBeUndefined();
    });

    it.each(['private', 'photos', 'music', 'memorycard'])(
      'keeps its %s folder on a root',
      (kind) => {
        const [, root] = /^file:\/\/\/([^/]+\/)(.+\/)?$/.exec(properties[`fileconn.dir.${kind}`]);
        expect(fileRoots).toContain(root);
      },
    );
  });

  it('is refused by an unknown name, with the names that there are', () => {
    expect(() => requireProfile('nokla')).toThrow(/no profile "nokla".*nokia-s40, nokia-s60/);
  });
});

describe('detectDevice', () => {
  it.each([
    ['game.jar', 'nokia-s40 240x320'],
    ['Game_176x208.jar', 'nokia-s60 176x208'],
    ['Игра 128х160.jar', 'nokia-s40 128x160'],
    ['game-360x640.jar', 'touch 360x640'],
    ['Game_Nokia6230i.jar', 'nokia-s40 208x208'],
    ['Game_n3410.jar', 'nokia-s40 96x65'],
    ['Game_K750i_EN.jar', 'sony-ericsson 176x220'],
    ['Game_SonyEricsson_128x160.jar', 'sony-ericsson 128x160'],
    ['game (Siemens).jad', 'siemens 132x176'],
    ['game_e398.jar', 'motorola 176x204'],
    ['Chess_v3.jar', 'nokia-s40 240x320'],
    ['3100.jar', 'nokia-s40 240x320'],
    ['Sudoku_16x16.jar', 'nokia-s40 240x320'],
  ])('reads the file name %s', (fileName, expected) => {
    expect(detect({ fileName })).toBe(expected);
  });

  it.each([
    [{ 'MIDlet-Jar-URL': 'http://a.example/game_m55.jar' }, 'siemens 101x80'],
    [{ 'Nokia-MIDlet-Original-Display-Size': '180, 320' }, 'touch 180x320'],
    [{ 'Nokia-MIDlet-Original-Display-Size': '176,208' }, 'nokia-s60 176x208'],
    [{ 'MIDlet-ScreenSize': '176,208' }, 'nokia-s60 176x208'],
    [{ 'MIDlet-ScreenSize': '99999,0' }, 'nokia-s40 240x320'],
    [{ 'Mot-Program-Space-Requirement': '90' }, 'motorola 176x220'],
    [{ 'LGE-MIDlet-Display-Nav-Keypad': 'no' }, 'nokia-s40 240x320'],
  ])('reads the attributes %j', (attributes, expected) => {
    expect(detect({ attributes })).toBe(expected);
  });

  it("follows one maker's classes, but not those of several, nor a probe by name", () => {
    expect(detect({ classes: [SIEMENS] })).toBe('siemens 132x176');
    expect(detect({ classes: [SIEMENS, NOKIA] })).toBe('nokia-s40 240x320');
    expect(detect({ classes: ['com.siemens.mp.game.Light'] })).toBe('nokia-s40 240x320');
  });

  it("does not follow a maker's classes that the app probes for before it uses them", () => {
    expect(detect({ classes: [SIEMENS, 'com.siemens.mp.game.Light'] })).toBe('nokia-s40 240x320');
    expect(detect({ classes: [SIEMENS, NOKIA, 'com.nokia.mid.ui.FullCanvas'] })).toBe(
      'nokia-s40 240x320',
    );
    expect(detect({ classes: [SIEMENS, 'com.siemens.IMEI'] })).toBe('siemens 132x176');
  });

  it("gives a MIDP 1.0 app the screen of its maker's early phones", () => {
    expect(detect({ attributes: MIDP1, classes: [SIEMENS] })).toBe('siemens 101x80');
    expect(detect({ attributes: MIDP1, classes: [NOKIA] })).toBe('nokia-s60 176x208');
    expect(detect({ attributes: MIDP1 })).toBe('nokia-s40 240x320');
  });

  it("takes the size of a picture that fills some phone's screen", () => {
    expect(detect({ pictures: ['64x64', '176x220'] })).toBe('nokia-s40 176x220');
    expect(detect({ pictures: ['360x640', '240x320'] })).toBe('nokia-s40 240x320');
  });

  it('takes the size of a JPEG too, and passes over one that is cut short', () => {
    const { data } = jpeg.encode({ width: 240, height: 400, data: Buffer.alloc(240 * 400 * 4) });
    const files = { 'a.jpg': data.subarray(0, 30), 'b.JPG': data };
    const { screen } = detectDevice(createSuite({ name: 'Game', files }), new Set());
    expect(screen).toEqual({ width: 240, height: 400 });
  });

  it('does not take a texture or a sheet of tiles for the screen', () => {
    expect(detect({ pictures: ['128x128'] })).toBe('nokia-s40 240x320');
    expect(detect({ pictures: ['128x160', '240x60'] })).toBe('nokia-s40 240x320');
    expect(detect({ pictures: ['128x128'], attributes: MIDP1 })).toBe('nokia-s40 128x128');
  });

  it('gives an app from before 2005 no larger screen than phones then had', () => {
    expect(detect({ year: 2004 })).toBe('nokia-s40 176x220');
    expect(detect({ year: 2004, classes: [SIEMENS] })).toBe('siemens 132x176');
    expect(detect({ year: 2004, pictures: ['240x320'] })).toBe('nokia-s40 240x320');
    for (const year of [1980, 2005]) expect(detect({ year })).toBe('nokia-s40 240x320');
  });

  it('still detects the screen when the user chooses the profile', () => {
    expect(detect({ fileName: 'a_128x160.jar', chosen: 'lg' })).toBe('lg 128x160');
    expect(detect({ chosen: 'siemens' })).toBe('siemens 132x176');
  });

  it.each([
    ['게임', 'EUC-KR'],
    ['ゲーム', 'Shift_JIS'],
    ['Игра', 'ISO-8859-1'],
  ])('gives an app named %s the default encoding %s', (name, encoding) => {
    const { profile } = detectDevice(createSuite({ name }), new Set());
    expect(profile.properties['microedition.encoding']).toBe(encoding);
  });
});
