import {
  type ApiClass,
  type Binding,
  bindClass,
  bindInterface,
  type InterfaceDetails,
  type Member,
} from '../../../vm/binding/binding.ts';
import { RecordControl } from '../capture/record-control.ts';
import { VideoControl } from '../capture/video-control.ts';
import { MetaDataControl } from '../controls/meta-data-control.ts';
import { MIDIControl } from '../controls/midi-control.ts';
import { PitchControl } from '../controls/pitch-control.ts';
import { RateControl, TempoControl } from '../controls/rate-control.ts';
import { StopTimeControl } from '../controls/stop-time-control.ts';
import { ToneControl } from '../controls/tone-control.ts';
import { VolumeControl } from '../controls/volume-control.ts';
import { constantsOf, MEDIA, SIEMENS_MEDIA } from './declarations.ts';

function bindControl(name: string, details: InterfaceDetails): Binding {
  return bindInterface(`${MEDIA}.control.${name}`, {
    interfaces: ['Control'],
    imports: [MEDIA],
    ...details,
  });
}

/** Siemens' `getControls` gives the same objects, so each is one of its controls too. */
function bindImplementation(name: string, type: ApiClass, siemensName = 'Control'): Binding {
  return bindClass(`${MEDIA}.control.Player${name}`, type, {
    hidden: true,
    interfaces: [name, `${SIEMENS_MEDIA}.${siemensName}`],
  });
}

const BANK_QUERIES = [
  'int[] getProgram(int)',
  'int[] getBankList(boolean)',
  'int[] getProgramList(int)',
  'String getProgramName(int, int)',
  'String getKeyName(int, int, int)',
].map((query): Member => [
  `${query} throws MediaException`,
  (control: MIDIControl) => control.refuseBankQuery(),
]);

export const controlBindings = [
  bindControl('StopTimeControl', {
    constants: { RESET: BigInt(StopTimeControl.RESET) - 1n },
    members: ['static final bigint RESET', 'long getStopTime()', 'void setStopTime(long)'],
  }),
  bindControl('MetaDataControl', {
    constants: MetaDataControl,
    members: [
      ...constantsOf('String', ['AUTHOR_KEY', 'COPYRIGHT_KEY', 'DATE_KEY', 'TITLE_KEY']),
      'String[] getKeys()',
      'String getKeyValue(String)',
    ],
  }),
  bindControl('PitchControl', {
    members: ['int getPitch()', 'int setPitch(int)', 'int getMinPitch()', 'int getMaxPitch()'],
  }),
  bindControl('RateControl', {
    members: ['int getRate()', 'int setRate(int)', 'int getMinRate()', 'int getMaxRate()'],
  }),
  bindControl('TempoControl', {
    interfaces: ['RateControl'],
    members: ['int getTempo()', 'int setTempo(int)'],
  }),
  bindControl('MIDIControl', {
    constants: MIDIControl,
    members: [
      ...constantsOf('int', ['NOTE_ON', 'CONTROL_CHANGE']),
      'void shortMidiEvent(int, int, int)',
      'int longMidiEvent(byte[], int, int)',
      'void setProgram(int, int, int)',
      'int getChannelVolume(int)',
      'void setChannelVolume(int, int)',
      'boolean isBankQuerySupported()',
      ...BANK_QUERIES,
    ],
  }),
  bindControl('GUIControl', {
    constants: VideoControl,
    members: ['static final int USE_GUI_PRIMITIVE', 'Object initDisplayMode(int, Object)'],
  }),
  bindControl('VideoControl', {
    interfaces: ['GUIControl'],
    constants: VideoControl,
    members: [
      'static final int USE_DIRECT_VIDEO',
      'Object initDisplayMode(int, Object)',
      'void setVisible(boolean)',
      'void setDisplayLocation(int, int)',
      'void setDisplaySize(int, int) throws MediaException',
      'void setDisplayFullScreen(boolean) throws MediaException',
      'int getDisplayX()',
      'int getDisplayY()',
      'int getDisplayWidth()',
      'int getDisplayHeight()',
      'int getSourceWidth()',
      'int getSourceHeight()',
      'async byte[] getSnapshot(String) throws MediaException',
    ],
  }),
  bindControl('RecordControl', {
    members: [
      'String getContentType()',
      'void setRecordStream(OutputStream)',
      'void setRecordLocation(String) throws IOException, MediaException',
      'int setRecordSizeLimit(int) throws MediaException',
      'void startRecord()',
      'void stopRecord()',
      'void commit() throws IOException',
      'void reset() throws IOException',
    ],
  }),
  // Only a player of video files would have one.
  bindControl('FramePositioningControl', {
    members: [
      'int seek(int)',
      'int skip(int)',
      'long mapFrameToTime(int)',
      'int mapTimeToFrame(long)',
    ],
  }),

  bindImplementation('VolumeControl', VolumeControl, 'control.VolumeControl'),
  bindImplementation('ToneControl', ToneControl, 'control.ToneControl'),
  bindImplementation('StopTimeControl', StopTimeControl),
  bindImplementation('MetaDataControl', MetaDataControl),
  bindImplementation('PitchControl', PitchControl),
  bindImplementation('RateControl', RateControl),
  bindImplementation('TempoControl', TempoControl),
  bindImplementation('MIDIControl', MIDIControl),
  bindImplementation('VideoControl', VideoControl),
  bindImplementation('RecordControl', RecordControl),
];
