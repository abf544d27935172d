import type { Player } from './player.ts';

export interface PlayerListener {
  /** A media time comes as a number of microseconds, and reaches Java as a `Long`. */
  playerUpdate(player: Player, event: string, data: unknown): void;
}

export const PlayerListener = {
  STARTED: 'started',
  STOPPED: 'stopped',
  STOPPED_AT_TIME: 'stoppedAtTime',
  END_OF_MEDIA: 'endOfMedia',
  DURATION_UPDATED: 'durationUpdated',
  DEVICE_UNAVAILABLE: 'deviceUnavailable',
  DEVICE_AVAILABLE: 'deviceAvailable',
  VOLUME_CHANGED: 'volumeChanged',
  SIZE_CHANGED: 'sizeChanged',
  ERROR: 'error',
  CLOSED: 'closed',
  RECORD_STARTED: 'recordStarted',
  RECORD_STOPPED: 'recordStopped',
  RECORD_ERROR: 'recordError',
  BUFFERING_STARTED: 'bufferingStarted',
  BUFFERING_STOPPED: 'bufferingStopped',
} as const;
