// Joins a virtual machine to a device.
import { loadOtherFormats } from '../../codecs/image.ts';
import type { Device } from '../../device/device.ts';
import type { EventQueue, QueuedCall } from '../../device/event-queue.ts';
import type { Executor } from '../../device/executor.ts';
import { loadGlyphSets } from '../../raster/text/typeface.ts';
import { RefusalError, type Suite } from '../../suite/suite.ts';
import type { ApiPackage } from '../../vm/binding/binding.ts';
import { instantiate } from '../../vm/binding/bridges.ts';
import { internalName } from '../../vm/binding/declarations.ts';
import { linkLibrary } from '../../vm/binding/library.ts';
import { OutOfMemoryError } from '../../vm/runtime/exceptions.ts';
import { generateFunction } from '../../vm/runtime/generate.ts';
import { LinkFailure } from '../../vm/runtime/link-failure.ts';
import { registers, runningMachine } from '../../vm/runtime/registers.ts';
import { type MachineHost, VirtualMachine } from '../../vm/runtime/virtual-machine.ts';
import { chooseFontSizes } from '../graphics/font-sizes.ts';
import type { MidletFactory } from '../midlet/lifecycle.ts';
import type { MIDlet } from '../midlet/midlet.ts';
import { loadPackages, packagesFor } from '../packages.ts';
import { checkMidletClass, mentionsOf, readClassBytes } from './mentions.ts';

/** Runs a device's calls on Java threads. */
export class MachineExecutor implements Executor {
  readonly machine: VirtualMachine;
  readonly packages: readonly ApiPackage[];

  constructor(machine: VirtualMachine, packages: readonly ApiPackage[]) {
    this.machine = machine;
    this.packages = packages;
  }

  start(queue: EventQueue, call: QueuedCall): void {
    this.machine.scheduler.serve(queue, call);
  }

  nextTurn(): number {
    return this.machine.scheduler.nextTurn();
  }

  runTurn(): number {
    try {
      return this.machine.runTurn();
    } catch (error) {
      // No exception can reach the app from here, and the next turn would fail in the same way.
      this.machine.host.abort(`The runtime could not go on: ${String(error)}.`);
      return 0;
    }
  }

  interrupt(): void {
    this.machine.scheduler.endTurn();
  }

  refuse(cause: string): void {
    // The user's input has nobody to throw to.
    if (registers.machine === this.machine) throw new OutOfMemoryError(cause);
  }
}

export class JarMidlet implements MidletFactory {
  readonly className: string;

  constructor(className: string) {
    this.className = className;
  }

  create(): MIDlet {
    const machine = runningMachine();
    const javaClass = machine.loader.findClass(internalName(this.className));
    if (javaClass instanceof LinkFailure) throw machine.exceptionFor(javaClass);
    return instantiate(javaClass, javaClass.findMethod('<init>', '()V')!) as MIDlet;
  }
}

/** The packages that a jar needs, with the decoders that the names of its files call for. */
export async function loadLibrary(suite: Suite): Promise<ApiPackage[]> {
  const hasOtherFormats = suite.paths.some((path) => /\.(jpe?g|gif|bmp)$/i.test(path));
  const [packages] = await Promise.all([
    loadPackages(packagesFor(mentionsOf(suite))),
    hasOtherFormats ? loadOtherFormats() : undefined,
  ]);
  return packages;
}

/** Links the packages that every jar has, which a page can do while it waits for the others. */
export async function linkCommonPackages(): Promise<void> {
  linkLibrary(await loadPackages(packagesFor([])));
}

/** Loads the packages that the jar needs, and makes a virtual machine the device's executor. */
export async function bootMachine(device: Device): Promise<MachineExecutor> {
  requireCodeGeneration();
  const { small, large } = chooseFontSizes(device.screen, device.profile.fontScale);
  const [packages] = await Promise.all([
    loadLibrary(device.suite),
    loadGlyphSets(small, large),
    // Waiting for them in mid-run would change the order of threads from one run to the next.
    device.options.clock === 'virtual' ? loadOtherFormats() : undefined,
  ]);
  const executor = new MachineExecutor(new VirtualMachine(hostFor(device), packages), packages);
  device.loop.executor = executor;
  return executor;
}

/** Gives what makes the MIDlet, once its class is known to be one. */
export async function bootMidlet(device: Device, midletIndex: number): Promise<MidletFactory> {
  checkMidletClass(device.suite, midletIndex);
  await bootMachine(device);
  return new JarMidlet(device.suite.midlets[midletIndex]!.className);
}

function hostFor(device: Device): MachineHost {
  const { clock, host, loop, suite } = device;
  return {
    readClass: (name) => readClassBytes(suite, name),
    now: () => clock.now(),
    wallTime: device.options.clock === 'real' ? () => host.time.now() : undefined,
    parked: () => loop.yieldToPromises(),
    wake: () => loop.wake(),
    uncaught: (stackTrace) => device.console.uncaught(stackTrace),
    abort: (cause) => {
      host.observer.uncaught(`${cause} The app was ended.`);
      device.exit();
    },
    missing: (name) => device.reportMissing(name),
    roots: () => [...device.states.values(), ...device.queues],
  };
}

function requireCodeGeneration(): void {
  try {
    generateFunction([], '', {}, 'probe');
  } catch {
    throw new RefusalError(
      "A jar is compiled as it runs, so this page's Content-Security-Policy must allow 'unsafe-eval'.",
    );
  }
}
