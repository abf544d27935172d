// The parts of a device and its virtual machine that are state, gathered under one root and put back.
import type { Device } from '../../device/device.ts';
import type { EventQueue } from '../../device/event-queue.ts';
import type { Surface } from '../../raster/surface.ts';
import type { ClassObject } from '../../vm/runtime/class-object.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';
import { JavaClass } from '../../vm/runtime/java-class.ts';
import type { JavaString } from '../../vm/runtime/java-string.ts';
import type { JavaThread } from '../../vm/runtime/java-thread.ts';
import type { VirtualMachine } from '../../vm/runtime/virtual-machine.ts';
import { checkFieldValue, storedFields, type TypeEntry } from './catalogue.ts';

interface ClassRoot {
  readonly of: JavaClass;
  readonly isReady: boolean;
  readonly hasFailed: boolean;
  readonly initialisingThread: JavaThread | undefined;
  readonly statics: ReadonlyMap<string, unknown>;
}

export interface Roots {
  readonly epoch: number;
  readonly frames: number;
  readonly screen: Surface;
  readonly events: EventQueue;
  readonly queues: readonly EventQueue[];
  readonly states: readonly object[];
  readonly missing: readonly string[];

  readonly classes: readonly ClassRoot[];
  readonly classObjects: readonly ClassObject[];
  readonly interned: readonly JavaString[];
  readonly hashCount: number;
  readonly heapAllowance: number;
  readonly heapAllocated: number;

  readonly threads: readonly JavaThread[];
  readonly currentThread: JavaThread | undefined;
  readonly quantumEnd: number;
  readonly namedThreads: number;
  readonly contenders: readonly JavaThread[];
  readonly waiters: readonly JavaThread[];
}

const staticsByClass = new WeakMap<JavaClass, TypeEntry['javaFields']>();

export function gatherRoots(device: Device, machine: VirtualMachine): Roots {
  const { scheduler, monitors, heap } = machine;
  const jarClasses = [...machine.loader.classes.values()].filter(
    (found): found is JavaClass => found instanceof JavaClass && !found.isLibrary,
  );
  return {
    epoch: device.clock.epoch,
    frames: device.frames,
    screen: device.screen,
    events: device.events,
    queues: [...device.queues],
    states: [...device.states.values()],
    missing: [...device.missing],
    classes: jarClasses.map(gatherClass),
    classObjects: [...machine.classObjects.values()],
    interned: [...machine.interned.values()],
    hashCount: machine.identityHashes.count,
    heapAllowance: heap.allowance,
    heapAllocated: heap.allocated,
    threads: scheduler.threads,
    currentThread: scheduler.current,
    quantumEnd: scheduler.quantumEnd,
    namedThreads: scheduler.named,
    contenders: monitors.contenders,
    waiters: monitors.waiters,
  };
}

/** The device and the machine must be new. */
export function plantRoots(roots: Roots, device: Device, machine: VirtualMachine): void {
  device.clock.epoch = roots.epoch;
  device.frames = roots.frames;
  device.screen = roots.screen;
  device.events = roots.events;
  device.queues.clear();
  for (const queue of roots.queues) device.queues.add(queue);
  device.states.clear();
  for (const state of roots.states) device.states.set(state.constructor, state);
  for (const name of roots.missing) device.missing.add(name);

  roots.classes.forEach(plantClass);
  for (const object of roots.classObjects) machine.classObjects.set(object.described, object);
  for (const string of roots.interned) machine.interned.set(string.text, string);
  machine.identityHashes.count = roots.hashCount;
  machine.heap.allowance = roots.heapAllowance;
  machine.heap.allocated = roots.heapAllocated;
  plantThreads(roots, machine);
}

function staticsOf(javaClass: JavaClass): TypeEntry['javaFields'] {
  let statics = staticsByClass.get(javaClass);
  if (statics === undefined) {
    statics = storedFields(javaClass.fields.filter((field) => field.isStatic));
    staticsByClass.set(javaClass, statics);
  }
  return statics;
}

function gatherClass(javaClass: JavaClass): ClassRoot {
  const { isReady, hasFailed, initialisingThread } = javaClass;
  const statics = new Map<string, unknown>();
  for (const [name, { field, key }] of staticsOf(javaClass)) statics.set(name, field.holder![key]);
  return { of: javaClass, isReady, hasFailed, initialisingThread, statics };
}

function plantClass({
  of: javaClass,
  statics,
  isReady,
  hasFailed,
  initialisingThread,
}: ClassRoot): void {
  // The library's classes are shared by all machines on the page.
  if (javaClass.isLibrary) return;
  Object.assign(javaClass, { isReady, hasFailed, initialisingThread });
  for (const [name, { field, key }] of staticsOf(javaClass)) {
    checkFieldValue(field, statics.get(name));
    field.holder![key] = statics.get(name);
  }
}

function plantThreads(roots: Roots, { scheduler, monitors }: VirtualMachine): void {
  scheduler.threads.push(...roots.threads);
  scheduler.current = roots.currentThread;
  scheduler.quantumEnd = roots.quantumEnd;
  scheduler.named = roots.namedThreads;
  monitors.contenders.push(...roots.contenders);
  monitors.waiters.push(...roots.waiters);

  for (const thread of roots.threads) {
    for (const object of thread.held) monitors.owners.set(object, thread);
    if (thread.state !== 'parked') continue;
    thread.outcome = { thrown: new IOException('The wait ended when a saved state was loaded.') };
    thread.unblock();
  }
}
