// Rebuilds public/sound/general-midi.sf2. On Debian 12:
//
//   apt-get install csound-soundfont
//   npx tsx scripts/sound-bank.ts
import { readFileSync, writeFileSync } from 'node:fs';
import { SoundBankLoader } from 'spessasynth_core';

const SOURCE = '/usr/share/sounds/sf2/sf_GMbank.sf2';
const TARGET = new URL('../public/sound/general-midi.sf2', import.meta.url);

const bank = SoundBankLoader.fromArrayBuffer(new Uint8Array(readFileSync(SOURCE)).buffer);
// Phones had General MIDI's 128 instruments and one drum kit, and no variations of them.
const variations = bank.presets.filter((preset) =>
  preset.isGMGSDrum ? preset.program !== 0 : preset.bankMSB !== 0,
);
for (const preset of variations) bank.deletePreset(preset);
bank.removeUnusedElements();

const bytes = new Uint8Array(bank.writeSF2());
writeFileSync(TARGET, bytes);
console.log(`${bank.presets.length} presets, ${bytes.length} bytes`);
