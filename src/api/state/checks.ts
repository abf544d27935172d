// A state may come from anyone. These check the parts that the scheduler, the run loop and the host
// rely on; a fault elsewhere surfaces in a library call, as a Java error.
import { isCount, isRecord } from '../../common/guards.ts';
import { EventQueue } from '../../device/event-queue.ts';
import { Surface } from '../../raster/surface.ts';
import { ClassObject } from '../../vm/runtime/class-object.ts';
import { JavaClass, JavaMethod } from '../../vm/runtime/java-class.ts';
import { JavaString } from '../../vm/runtime/java-string.ts';
import { JavaThread } from '../../vm/runtime/java-thread.ts';
import { MAX_HELD_MONITORS } from '../../vm/runtime/monitors.ts';
import { Construction } from '../../vm/runtime/prototypes.ts';
import { Throwable } from '../../vm/runtime/throwable.ts';
import { DamagedStateError } from './graph.ts';

type Test = (value: unknown) => boolean;
type Fields = Readonly<Record<string, Test>>;

const isText: Test = (value) => typeof value === 'string';
const isTime: Test = (value) => typeof value === 'number' && !Number.isNaN(value);
const isA =
  (type: Function): Test =>
  (value) =>
    value instanceof type && !awaitsConstructor(value);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const having =
  (fields: Fields): Test =>
  (value) =>
    faultyField(value, fields) === undefined;

const CALL: Fields = { target: isRecord, method: isText, args: Array.isArray };

const FRAMES = new Map<unknown, Fields>([
  ['java', { method: isA(JavaMethod), pc: isCount, locals: Array.isArray, stack: Array.isArray }],
  ['library', { method: isA(JavaMethod), args: Array.isArray }],
  ['promise', { method: isA(JavaMethod) }],
  ['start', CALL],
  ['unlock', { object: isRecord }],
  ['initialisation', { subject: (value) => value instanceof JavaClass && !value.isLibrary }],
]);

function isFrame(frame: unknown): boolean {
  const fields = isRecord(frame) ? FRAMES.get(frame.kind) : undefined;
  return fields !== undefined && having(fields)(frame);
}

const TYPES: readonly (readonly [name: string, type: Function, fields: Fields])[] = [
  ['string', JavaString, { text: isText }],
  ['class', ClassObject, { described: isA(JavaClass) }],
  [
    'exception',
    Throwable,
    { message: (value) => value === null || isText(value), trace: listOf(isText) },
  ],
  [
    'queue',
    EventQueue,
    { calls: listOf(having({ ...CALL, time: isTime })), worker: optional(isA(JavaThread)) },
  ],
  [
    'picture',
    Surface,
    {
      width: isCount,
      height: isCount,
      data: isA(Uint32Array),
      underlay: (value) => value === undefined,
    },
  ],
  [
    'thread',
    JavaThread,
    {
      frames: listOf(isFrame),
      outcome: having({ thrown: optional(isA(Throwable)) }),
      held: listOf(isRecord),
      wakeTime: isTime,
      entries: (value) => isCount(value) && value <= MAX_HELD_MONITORS,
      errand: optional(isA(EventQueue)),
    },
  ],
];

const ROOTS: Fields = {
  epoch: Number.isFinite,
  frames: isCount,
  screen: isA(Surface),
  events: isA(EventQueue),
  queues: listOf(isA(EventQueue)),
  states: listOf(isRecord),
  missing: listOf(isText),
  classes: listOf(having({ of: isA(JavaClass), statics: isA(Map) })),
  classObjects: listOf(isA(ClassObject)),
  interned: listOf(isA(JavaString)),
  hashCount: isCount,
  heapAllowance: isCount,
  heapAllocated: isCount,
  threads: listOf(isA(JavaThread)),
  currentThread: optional(isA(JavaThread)),
  quantumEnd: isTime,
  namedThreads: isCount,
  contenders: listOf(isA(JavaThread)),
  waiters: listOf(isA(JavaThread)),
};

export function checkRoots(roots: object): void {
  check('root', roots, ROOTS);
}

export function checkObject(object: object): void {
  // Only Java code can hold an object that awaits its constructor, and the library refuses it.
  if (awaitsConstructor(object)) return;
  for (const [name, type, fields] of TYPES) {
    if (object instanceof type) check(name, object, fields);
  }
  if (object instanceof Surface && object['data'].length !== object.width * object.height) {
    throw new DamagedStateError('has a picture with a wrong size');
  }
}

function awaitsConstructor(object: object): boolean {
  return 'javaClass' in object && Reflect.get(object, 'construction') === Construction.Due;
}

function check(name: string, object: object, fields: Fields): void {
  const field = faultyField(object, fields);
  if (field !== undefined) throw new DamagedStateError(`has a wrong value for ${name}.${field}`);
}

function faultyField(value: unknown, fields: Fields): string | undefined {
  const names = Object.keys(fields);
  return isRecord(value) ? names.find((name) => !fields[name]!(value[name])) : names[0];
}
