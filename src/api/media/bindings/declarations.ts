// What MMAPI and Siemens' early copy of it declare alike.
import { TONE_TAGS } from '../../../codecs/sound/tone-sequence.ts';
import { type Adapter, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { PlayerListener } from '../player-listener.ts';
import { Player } from '../player.ts';

export const MEDIA = 'javax.microedition.media';
export const SIEMENS_MEDIA = 'com.siemens.mp.media';

export function constantsOf(type: string, names: readonly string[]): string[] {
  return names.map((name) => `static final ${type} ${name}`);
}

export const MANAGER_MEMBERS = [
  ...constantsOf('String', ['TONE_DEVICE_LOCATOR', 'MIDI_DEVICE_LOCATOR']),
  'static String[] getSupportedContentTypes(String)',
  'static String[] getSupportedProtocols(String)',
  'static TimeBase getSystemTimeBase()',
  'static void playTone(int, int, int) throws MediaException',
  'static Player createPlayer(InputStream, String) throws IOException, MediaException',
  'static Player createPlayer(DataSource) throws IOException, MediaException',
  'static async Player createPlayer(String) throws IOException, MediaException',
];

const SET_TIME_BASE = 'void setTimeBase(TimeBase) throws MediaException';

export function bindCommonInterfaces(home: string, setTimeBase?: Adapter): Binding[] {
  const inControl = { interfaces: [`${home}.Control`] };
  return [
    bindInterface(`${home}.Control`),
    bindInterface(`${home}.Controllable`, {
      members: ['Control getControl(String)', 'Control[] getControls()'],
    }),
    bindInterface(`${home}.TimeBase`, { members: ['long getTime()'] }),
    bindInterface(`${home}.PlayerListener`, {
      constants: PlayerListener,
      members: [
        ...constantsOf('String', Object.keys(PlayerListener)),
        'void playerUpdate(Player, String, Object)',
      ],
    }),
    bindInterface(`${home}.Player`, {
      interfaces: ['Controllable'],
      constants: Player,
      members: [
        ...constantsOf('int', ['UNREALIZED', 'REALIZED', 'PREFETCHED', 'STARTED', 'CLOSED']),
        'static final long TIME_UNKNOWN',
        'void realize() throws MediaException',
        'void prefetch() throws MediaException',
        'void start() throws MediaException',
        'void stop() throws MediaException',
        'void deallocate()',
        'void close()',
        'int getState()',
        'String getContentType()',
        'long getDuration()',
        'long getMediaTime()',
        'long setMediaTime(long) throws MediaException',
        'void setLoopCount(int)',
        'TimeBase getTimeBase()',
        setTimeBase ? [SET_TIME_BASE, setTimeBase] : SET_TIME_BASE,
        'void addPlayerListener(PlayerListener)',
        'void removePlayerListener(PlayerListener)',
      ],
    }),
    bindInterface(`${home}.control.ToneControl`, {
      ...inControl,
      constants: TONE_TAGS,
      members: [...constantsOf('byte', Object.keys(TONE_TAGS)), 'void setSequence(byte[])'],
    }),
    bindInterface(`${home}.control.VolumeControl`, {
      ...inControl,
      members: [
        'int getLevel()',
        'int setLevel(int)',
        'boolean isMuted()',
        'void setMute(boolean)',
      ],
    }),
  ];
}
