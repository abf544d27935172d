import { type BatteryState, ManualSource, type SensorSource } from '../../device/ports/sensors.ts';

interface BatteryManager {
  readonly level: number;
  readonly charging: boolean;
}

/** Also what browsers report for a computer that has no battery. */
const ON_MAINS: BatteryState = { level: 1, isCharging: true };

/** The Battery Status API, in a browser that has it. One that is not live is always full. */
export function createBattery(isLive: boolean): SensorSource<BatteryState> | undefined {
  if (!isLive) return new ManualSource(ON_MAINS);
  const { getBattery } = navigator as { getBattery?: () => Promise<BatteryManager> };
  if (getBattery === undefined) return undefined;

  let asked: Promise<unknown> | undefined;
  let read = (): BatteryState | undefined => undefined;
  return {
    read: () => read(),
    setPowered(isPowered) {
      if (!isPowered) return;
      asked ??= getBattery.call(navigator).then(
        (battery) => (read = () => ({ level: battery.level, isCharging: battery.charging })),
        // A frame may be forbidden to know, and the app must not wait for ever.
        () => (read = () => ON_MAINS),
      );
    },
  };
}
