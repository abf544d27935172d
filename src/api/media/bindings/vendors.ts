import { bindClass, bindException, bindInterface } from '../../../vm/binding/binding.ts';
import type { Player } from '../player.ts';
import type { TimeBase } from '../time-base.ts';
import { AudioClip } from '../vendor/audio-clip.ts';
import { Sound } from '../vendor/nokia-sound.ts';
import {
  asSiemens,
  SiemensDataSource,
  SiemensManager,
  SiemensMediaException,
} from '../vendor/siemens-manager.ts';
import { Melody, MelodyComposer, SiemensSound } from '../vendor/siemens-melody.ts';
import { notationConstants } from '../vendor/siemens-notation.ts';
import {
  bindCommonInterfaces,
  constantsOf,
  MANAGER_MEMBERS,
  SIEMENS_MEDIA,
} from './declarations.ts';

const NOTATION = notationConstants();
Object.assign(MelodyComposer, NOTATION);

export const vendorBindings = [
  bindInterface('com.nokia.mid.sound.SoundListener', {
    members: ['void soundStateChanged(Sound, int)'],
  }),
  bindClass('com.nokia.mid.sound.Sound', Sound, {
    members: [
      ...constantsOf('int', ['FORMAT_TONE', 'FORMAT_WAV']),
      ...constantsOf('int', ['SOUND_PLAYING', 'SOUND_STOPPED', 'SOUND_UNINITIALIZED']),
      'Sound(int, long)',
      'Sound(byte[], int)',
      'static int[] getSupportedFormats()',
      'static int getConcurrentSoundCount(int)',
      'void init(int, long)',
      'void init(byte[], int)',
      'void play(int)',
      'void stop()',
      'void resume()',
      'void release()',
      'int getState()',
      'int getGain()',
      'void setGain(int)',
      'void setSoundListener(SoundListener)',
    ],
  }),

  bindClass('com.samsung.util.AudioClip', AudioClip, {
    members: [
      ...constantsOf('int', ['TYPE_MMF', 'TYPE_MP3', 'TYPE_MIDI']),
      'AudioClip(int, String) throws IOException',
      'AudioClip(int, byte[], int, int)',
      'static boolean isSupported()',
      'void play(int, int)',
      'void stop()',
      'void pause()',
      'void resume()',
    ],
  }),

  bindClass('com.siemens.mp.game.Melody', Melody, {
    members: ['void play()', 'static void stop()'],
  }),
  bindClass('com.siemens.mp.game.MelodyComposer', MelodyComposer, {
    members: [
      ...constantsOf('int', ['BPM', ...Object.keys(NOTATION)]),
      'MelodyComposer()',
      'MelodyComposer(int[], int)',
      'static int maxLength()',
      'void setBPM(int)',
      'void appendNote(int, int) throws Exception',
      'int length()',
      'void resetMelody()',
      'Melody getMelody()',
    ],
  }),
  bindClass('com.siemens.mp.game.Sound', SiemensSound, {
    members: ['Sound()', 'static void playTone(int, int)'],
  }),
  ...bindCommonInterfaces(SIEMENS_MEDIA, (player: Player, master: TimeBase | null) =>
    asSiemens(() => player.setTimeBase(master)),
  ),
  bindException(`${SIEMENS_MEDIA}.MediaException`, SiemensMediaException),
  bindClass(`${SIEMENS_MEDIA}.protocol.DataSource`, SiemensDataSource, { modifier: 'abstract' }),
  bindClass(`${SIEMENS_MEDIA}.Manager`, SiemensManager, {
    modifier: 'final',
    imports: [`${SIEMENS_MEDIA}.protocol`],
    members: MANAGER_MEMBERS,
  }),
];
