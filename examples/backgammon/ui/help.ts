import { Command, Form, StringItem } from 'midlet-gl';

const TOPICS = {
  Aim: 'Bring all 15 of your checkers round to your home, next to the trays, and then bear them off. The first to do so wins.',
  Moving:
    'Each die moves one checker, and a double counts four times. You must play both dice if you can, or else the larger. Two enemy checkers block a point.',
  Hitting:
    'Land on a lone checker to send it to the bar. It must come back in before its side moves any other.',
  Score:
    'A game is worth 1 point, or 2 (a gammon) if the loser has borne nothing off, or 3 (a backgammon) if the loser is also still on the bar or in your home. Beside each name are the pips left to travel.',
  Keys: 'Arrows choose, and Fire picks up and puts down. The right soft key or 0 takes a move back. The left soft key or # opens the menu.',
  Touch:
    'Tap a checker and then a point, or drag it there. Tap the board to roll, and your dice to end the turn.',
  'Two tabs': 'Open the game in two tabs of one browser, and choose "Two tabs" in both.',
};

/** The rules, on one of the phone's own screens, which scrolls by itself. */
export function createHelp(back: () => void): Form {
  const form = new Form('How to play');
  for (const [topic, text] of Object.entries(TOPICS)) form.append(new StringItem(topic, text));
  form.addCommand(new Command('Back', Command.BACK, 1));
  form.setCommandListener({ commandAction: back });
  return form;
}
