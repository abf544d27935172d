import type { Device } from '../../device/device.ts';
import { ownerOf } from '../../device/storage/items.ts';
import { RefusalError, type Suite } from '../../suite/suite.ts';
import { bootMachine } from '../launch/jar-app.ts';
import { Catalogue } from './catalogue.ts';
import { checkRoots } from './checks.ts';
import { GraphReader } from './graph-reader.ts';
import { DamagedStateError } from './graph.ts';
import { fingerprintOf, type MachineState } from './machine-state.ts';
import { plantRoots, type Roots } from './roots.ts';

export interface Resumption {
  readonly state: MachineState;
  /** Asked when the app's stored records are not those of the state. By default they are kept. */
  readonly onNewerRecords?: () => Promise<'keep' | 'restore'>;
}

export function checkStateFits({ header: { app } }: MachineState, suite: Suite): void {
  if (app.fingerprint === fingerprintOf(suite)) return;
  const origin = app.name === suite.name ? 'another build of this app' : `another app, ${app.name}`;
  throw new RefusalError(`The save state is from ${origin} (version ${app.version}).`);
}

/** Takes the place of `launchJar`, on a new device made as the state's header says. */
export async function resumeState(device: Device, resumption: Resumption): Promise<void> {
  const { state } = resumption;
  checkStateFits(state, device.suite);
  const { machine, packages } = await bootMachine(device);

  try {
    const reader = new GraphReader(state.graph, new Catalogue(machine.loader, packages));
    const roots = reader.read(machine.identityHashes);
    checkRoots(roots);
    plantRoots(roots as Roots, device, machine);
    device.clock.time = state.header.time;
    device.enter();
    for (const apiPackage of packages) apiPackage.afterRestore?.();
  } catch (error) {
    const cause =
      error instanceof DamagedStateError ? error.message : 'does not hold a whole machine';
    throw new RefusalError(`The save state is damaged: it ${cause}.`, { cause: error });
  }

  await settleRecords(device, resumption);
  device.host.present(device.screen);
}

async function settleRecords(
  { host, suite }: Device,
  { state, onNewerRecords }: Resumption,
): Promise<void> {
  // A state may come from anyone, so it speaks only for the app that it is loaded into.
  const owner = ownerOf(suite);
  const items = state.records.items.map((item) => ({
    ...item,
    address: { ...item.address, owner },
  }));
  if (!host.storage.hasChanged({ owner, items })) return;

  const nothingToLose = host.storage.snapshot(owner).items.length === 0;
  if (!nothingToLose && (await onNewerRecords?.()) !== 'restore') return;
  if (!host.storage.restore({ owner, items })) {
    throw new RefusalError("There is no room to store the save state's records.");
  }
}
