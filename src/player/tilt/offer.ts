import { orientationMode } from '../../api/sensor/orientation/turning.ts';
import type { Session } from '../../browser/session.ts';
import type { PhoneView } from '../phone-view.ts';
import type { TiltPanel } from './tilt-panel.ts';

/** Puts controls beside the phone for the movements that the app wants and this device lacks. */
export function offerTiltPanel(session: Session, view: PhoneView, signal: AbortSignal): void {
  const { sensors, orientation } = session.ports;
  let loading: Promise<TiltPanel> | undefined;

  const update = async (): Promise<void> => {
    const pad = sensors?.accelerometer.origin === 'stand-in';
    const turn = orientationMode(session.device) === 'manual' && !orientation.isHandheld;
    if (!pad && !turn && loading === undefined) return;

    loading ??= import('./tilt-panel.ts').then(({ TiltPanel }) => new TiltPanel(session));
    const panel = await loading;
    if (signal.aborted) return;
    panel.show({ pad, turn, permission: pad && sensors.accelerometer.needsPermission });
    view.dock(pad || turn ? panel.element : undefined);
  };

  if (sensors !== undefined) sensors.accelerometer.onChange = () => void update();
  signal.addEventListener('abort', () => view.dock(undefined));
  void update();
}
