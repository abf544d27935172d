import type { ApiPackage } from '../../vm/binding/binding.ts';
import { controlBindings } from './bindings/controls.ts';
import { mmapiBindings } from './bindings/mmapi.ts';
import { vendorBindings } from './bindings/vendors.ts';
import { Recording } from './capture/recording.ts';
import { Viewfinder, ViewfinderWidget } from './capture/viewfinder.ts';
import { MediaState } from './media-state.ts';
import { Playback } from './playback.ts';
import { restoreMedia } from './restore.ts';
import { SamsungSpeaker } from './vendor/audio-clip.ts';
import { NokiaSounds } from './vendor/nokia-sound.ts';
import { SiemensBuzzer } from './vendor/siemens-melody.ts';

export default {
  bindings: [...mmapiBindings, ...controlBindings, ...vendorBindings],
  stateClasses: {
    'media.MediaState': MediaState,
    'media.NokiaSounds': NokiaSounds,
    'media.Playback': Playback,
    'media.Recording': Recording,
    'media.SamsungSpeaker': SamsungSpeaker,
    'media.SiemensBuzzer': SiemensBuzzer,
    'media.Viewfinder': Viewfinder,
    'media.ViewfinderWidget': ViewfinderWidget,
  },
  afterRestore: restoreMedia,
} satisfies ApiPackage;
