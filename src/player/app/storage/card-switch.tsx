import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { setCardInserted } from '../../../api/file/file-system-registry.ts';
import { DriveState } from '../../../api/file/layout.ts';
import type { Device } from '../../../device/device.ts';
import { Switch } from '../ui/fields.tsx';

/** Takes the memory card out of a running phone, and puts it back. */
export function CardSwitch({ device }: { device: Device }): VNode {
  const [, redraw] = useState({});
  const change = (isInserted: boolean): void => {
    device.enter();
    setCardInserted(isInserted);
    redraw({});
  };
  return (
    <Switch
      label="Memory card in the phone"
      value={device.state(DriveState).cardInserted}
      onChange={change}
    />
  );
}
