import { PIXEL_ART } from '../../../browser/screen/upscale.ts';
import type { MidletPlayer } from '../../index.ts';
import type { Settings } from '../stored/settings.ts';

/** Sets the player up for its next start, and changes what it can in an app that is running. */
export function applySettings(player: MidletPlayer, settings: Settings): void {
  const { profile, screen, frameRate, renderScale, tableLighting, filter } = settings;
  const frameInterval = frameRate === 0 ? 0 : Math.floor(1000 / frameRate);
  player.controls = settings;
  player.core.settings = {
    profile: profile || undefined,
    screen: screen || undefined,
    relay: settings.relay || undefined,
    frameInterval,
    renderer: { scale: renderScale, tableLighting },
  };
  player.setAttribute('keypad', settings.keypad);
  player.setAttribute('scale', settings.scale);
  player.style.imageRendering = filter === 'sharp' ? '' : 'auto';

  const session = player.core.playback?.session;
  if (session === undefined) return;
  session.device.frameInterval = frameInterval;
  session.ports.audio.setVolume(settings.volume);
  session.ports.audio.setMuted(settings.muted);
  session.view.setUpscaler(filter === 'upscaled' ? PIXEL_ART : undefined);
}
