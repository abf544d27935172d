import { readFileSync, writeFileSync } from 'node:fs';
import { expect, test } from 'midlet-gl/playwright';
import { PNG } from 'pngjs';

/** A saved match with a turn on each line. The score is 3 to 2, and White goes on to win a gammon. */
const TURNS = readFileSync('e2e/examples/backgammon-game.txt', 'utf8').trim().split('\n');
const OPENED_WITH_3_1 = 'score 0 0,roll 3 1';
/** Longer than a throw of the dice or the flight of a checker. */
const SETTLE_MS = 1000;

// Pixels of a 240x320 screen.
const POINT = { 8: [215, 110], 6: [215, 166], 5: [215, 184] };
const BUTTON = { menu: [5, 309], middle: [62, 309], undo: [215, 309] };
const BACKDROP_RED = 0x17;

/** The recorded match, when the dice of a turn have just been rolled. */
const rolledAt = (turn) => [...TURNS.slice(0, turn - 1), TURNS[turn - 1].split(',')[0]].join(',');

async function launch(phone, options) {
  await phone.launch('examples/backgammon', options);
  await phone.advance(100);
}

/** Runs an app that shares the game's storage, and writes a save in its stored format. */
async function save(phone, mode, match) {
  const path = test.info().outputPath('save.ts');
  const key = { computer: 2, phone: 3, tabs: 4 }[mode];
  writeFileSync(
    path,
    `import { defineApp, MIDlet } from 'midlet-gl';
     import { RmsFacade } from 'midlet-gl/rms';
     class Saver extends MIDlet {
       startApp() {
         RmsFacade.init(32);
         RmsFacade.setString(1, '${mode}');
         RmsFacade.setString(${key}, '${match}');
       }
     }
     export default defineApp({ name: 'Backgammon', vendor: 'midlet-gl', midlet: Saver });`,
  );
  await phone.launch(path);
  await phone.advance(100);
}

async function launchSaved(phone, mode, match, options) {
  await save(phone, mode, match);
  await launch(phone, options);
}

async function press(phone, keys) {
  for (const key of keys.split(' ')) await phone.press(key);
}

async function settled(phone) {
  await phone.advance(SETTLE_MS);
  return phone.screenshot();
}

/** Waits for a button to show or go, as what the other tab sends takes real time to come. */
async function untilButton(phone, name, isShown) {
  const [x, y] = BUTTON[name];
  const hasButton = async () => {
    const { data, width } = PNG.sync.read(await settled(phone));
    return data[4 * (y * width + x)] > BACKDROP_RED;
  };
  await expect.poll(hasButton, { timeout: 60_000 }).toBe(isShown);
}

test.afterEach(async ({ phone }) => {
  expect(await phone.report()).toMatchObject({ uncaught: [], missing: [], exited: false });
});

test('a turn is played by keys, and the computer answers', async ({ phone }) => {
  await launchSaved(phone, 'computer', OPENED_WITH_3_1);
  await press(phone, 'RIGHT UP FIRE');
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-holding.png');

  await press(phone, 'DOWN FIRE');
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-flight.png');
  await press(phone, 'DOWN FIRE FIRE');
  expect(await settled(phone)).toMatchSnapshot('backgammon-played.png');

  await press(phone, 'FIRE');
  await phone.advance(6000);
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-answered.png');

  const { frames } = await phone.report();
  await phone.advance(60_000);
  expect((await phone.report()).frames, 'frames while nothing moves').toBe(frames);
});

test('taps and drags play the same turn, and undo takes it back', async ({ phone }) => {
  await launchSaved(phone, 'computer', OPENED_WITH_3_1);
  // The first touch hides the cursor of the keys.
  await phone.tap(120, 10);
  const before = await phone.screenshot();

  await phone.tap(...POINT[8]);
  await phone.tap(...POINT[5]);
  await phone.drag(POINT[6], [150, 200], POINT[5]);
  expect(await settled(phone)).toMatchSnapshot('backgammon-played.png');

  await phone.tap(...BUTTON.undo);
  await phone.tap(...BUTTON.undo);
  expect(await settled(phone)).toEqual(before);
});

test('the game, the settings and the score survive a reload', async ({ phone }) => {
  await launchSaved(phone, 'phone', rolledAt(39));
  await press(phone, 'FIRE FIRE FIRE FIRE');
  expect(await settled(phone)).toMatchSnapshot('backgammon-gammon.png');

  // The next game, with hints off and matte checkers.
  await press(phone, 'FIRE SOFT1 DOWN DOWN FIRE DOWN FIRE UP UP UP FIRE');
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-settings.png');
  await press(phone, 'SOFT2 SOFT2 FIRE');
  const before = await settled(phone);
  expect(before).toMatchSnapshot('backgammon-reloaded.png');

  await launch(phone);
  expect(await phone.screenshot()).toEqual(before);
});

test('the board fits the screen, either way up', async ({ phone }) => {
  await launchSaved(phone, 'phone', rolledAt(21), { screen: '360x640' });
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-large.png');
  await launchSaved(phone, 'phone', rolledAt(29));
  await phone.rotate();
  await press(phone, 'FIRE');
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-landscape.png');
});

test('two tabs play each other, and go on after one has left', async ({ phone, secondPhone }) => {
  test.slow();
  await launchSaved(phone, 'tabs', OPENED_WITH_3_1);
  await press(phone, 'DOWN DOWN FIRE');
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-waiting.png');
  await launch(secondPhone);
  await press(secondPhone, 'DOWN DOWN FIRE');
  await untilButton(phone, 'menu', true);

  await press(phone, 'RIGHT UP FIRE DOWN FIRE DOWN FIRE FIRE FIRE');
  await untilButton(secondPhone, 'middle', true);
  await press(secondPhone, 'FIRE');
  expect(await settled(secondPhone)).toMatchSnapshot('backgammon-guest.png');

  await press(secondPhone, 'FIRE FIRE FIRE FIRE FIRE');
  await untilButton(phone, 'middle', true);
  expect(await settled(phone)).toMatchSnapshot('backgammon-host.png');

  await press(secondPhone, 'SOFT1 UP FIRE');
  await untilButton(phone, 'menu', false);
  expect(await phone.screenshot()).toMatchSnapshot('backgammon-left.png');

  // The match goes on with the same sides, though Black is now the first to ask.
  await press(secondPhone, 'DOWN DOWN FIRE');
  await launch(phone);
  await press(phone, 'DOWN DOWN FIRE');
  await secondPhone.advance(100);
  await untilButton(phone, 'middle', true);
  expect(await settled(phone)).toMatchSnapshot('backgammon-rejoined.png');
  expect((await secondPhone.report()).uncaught).toEqual([]);
});
