import { JavaObject } from '../../../vm/runtime/java-object.ts';
import type { RecordControl } from '../capture/record-control.ts';
import type { VideoControl } from '../capture/video-control.ts';
import type { ClipPlayer } from '../clip-player.ts';
import type { MetaDataControl } from './meta-data-control.ts';
import type { MIDIControl } from './midi-control.ts';
import type { PitchControl } from './pitch-control.ts';
import type { RateControl, TempoControl } from './rate-control.ts';
import type { StopTimeControl } from './stop-time-control.ts';
import type { ToneControl } from './tone-control.ts';
import type { VolumeControl } from './volume-control.ts';

/** What `Player.getControl` gives for each name. */
export interface Controls {
  GUIControl: VideoControl;
  MetaDataControl: MetaDataControl;
  MIDIControl: MIDIControl;
  PitchControl: PitchControl;
  RateControl: RateControl;
  RecordControl: RecordControl;
  StopTimeControl: StopTimeControl;
  TempoControl: TempoControl;
  ToneControl: ToneControl;
  VideoControl: VideoControl;
  VolumeControl: VolumeControl;
}

export type Control = Controls[keyof Controls];

/** A control of a sound's player. */
export abstract class ClipControl extends JavaObject {
  /** @internal */
  protected readonly player: ClipPlayer;

  /** @internal */
  constructor(player: ClipPlayer) {
    super();
    this.player = player;
  }
}
