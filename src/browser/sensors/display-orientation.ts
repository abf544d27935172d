import { OrientationPort, type QuarterTurns } from '../../device/ports/orientation.ts';

const TURNS: Readonly<Record<OrientationType, QuarterTurns>> = {
  'portrait-primary': 0,
  'landscape-primary': 1,
  'portrait-secondary': 2,
  'landscape-secondary': 3,
};

/** Follows `screen.orientation`, if it is live and the browser has that. */
export class DisplayOrientation extends OrientationPort {
  /** A desktop's monitor is wide, but that says nothing of how the phone on it is held. */
  readonly isHandheld: boolean = false;
  private readonly listening = new AbortController();

  constructor(isLive: boolean) {
    super();
    const orientation = screen.orientation as ScreenOrientation | undefined;
    if (!isLive || orientation === undefined) return;

    const isPlainMonitor = orientation.type === 'landscape-primary' && orientation.angle === 0;
    this.isHandheld = matchMedia('(pointer: coarse)').matches;
    const follow = (): void => this.turnTo(TURNS[orientation.type]);
    if (this.isHandheld || !isPlainMonitor) follow();
    orientation.addEventListener('change', follow, { signal: this.listening.signal });
  }

  dispose(): void {
    this.listening.abort();
  }
}
