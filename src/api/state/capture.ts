import type { Device } from '../../device/device.ts';
import { ownerOf } from '../../device/storage/items.ts';
import { MachineExecutor } from '../launch/jar-app.ts';
import { BufferCopies } from './buffer-copies.ts';
import { Catalogue } from './catalogue.ts';
import { GraphWriter } from './graph-writer.ts';
import { fingerprintOf, type MachineState } from './machine-state.ts';
import { gatherRoots } from './roots.ts';

/** Kept for as long as the machine lives, so that its states share what has not changed. */
const tools = new WeakMap<MachineExecutor, { catalogue: Catalogue; copies: BufferCopies }>();

/** Only a jar can be saved, and not in mid-turn or while the phone waits for something to load. */
export function canCapture(device: Device): boolean {
  return device.loop.executor instanceof MachineExecutor && device.loop.isAtRest && !device.exited;
}

export function captureState(device: Device): MachineState {
  if (!canCapture(device)) throw new Error('The phone cannot be saved at this moment.');
  const executor = device.loop.executor as MachineExecutor;
  const { machine, packages } = executor;
  if (!tools.has(executor)) {
    tools.set(executor, {
      catalogue: new Catalogue(machine.loader, packages),
      copies: new BufferCopies(),
    });
  }
  const { catalogue, copies } = tools.get(executor)!;

  const { suite, screen, options } = device;
  const { name, vendor, version } = suite;
  return {
    header: {
      app: { name, vendor, version, fingerprint: fingerprintOf(suite) },
      profile: device.profile.name,
      screen: { width: screen.width, height: screen.height },
      seed: options.seed,
      timeZoneOffset: options.timeZoneOffset,
      time: device.clock.now(),
    },
    graph: new GraphWriter(catalogue, copies).write(
      gatherRoots(device, machine),
      machine.identityHashes,
    ),
    // The graph has just copied the screen, and that copy serves unless 3D lies beneath.
    pixels: screen.underlay
      ? screen.snapshot()
      : new Uint32Array(copies.of(screen.pixels.buffer).buffer),
    records: device.host.storage.snapshot(ownerOf(suite)),
  };
}
