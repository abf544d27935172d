import { bindClass, bindInterface } from '../../../vm/binding/binding.ts';
import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { JavaThread, type Runnable } from '../../../vm/runtime/java-thread.ts';
import { runningMachine } from '../../../vm/runtime/registers.ts';
import type { Scheduler } from '../../../vm/runtime/scheduler.ts';
import { requireNonNull } from '../checks.ts';

const scheduler = (): Scheduler => runningMachine().scheduler;

function create(
  target: Runnable | null = null,
  name = `Thread-${scheduler().named++}`,
): JavaThread {
  const thread = new JavaThread(target, requireNonNull(name));
  thread.priority = scheduler().current!.priority;
  return thread;
}

function sleep(milliseconds: number): void {
  if (milliseconds < 0) throw new IllegalArgumentException('The timeout is negative.');
  scheduler().sleep(milliseconds);
}

/** A priority is kept but has no effect, as the specification allows. */
function setPriority(thread: JavaThread, priority: number): void {
  if (priority < JavaThread.MIN_PRIORITY || priority > JavaThread.MAX_PRIORITY) {
    throw new IllegalArgumentException('The priority is out of range.');
  }
  thread.priority = priority;
}

export const threadBindings = [
  bindInterface('java.lang.Runnable', { members: ['void run()'] }),
  bindClass('java.lang.Thread', JavaThread, {
    interfaces: ['Runnable'],
    members: [
      'static final int MIN_PRIORITY',
      'static final int NORM_PRIORITY',
      'static final int MAX_PRIORITY',
      ['Thread()', create],
      ['Thread(Runnable)', create],
      ['Thread(Runnable, String)', create],
      ['Thread(String)', (name: string) => create(null, name)],
      ['static Thread currentThread()', () => scheduler().current],
      ['static int activeCount()', () => scheduler().threads.length],
      ['static void sleep(long) throws InterruptedException', sleep],
      ['static void yield()', () => scheduler().yield()],
      ['void start()', (thread: JavaThread) => scheduler().start(thread)],
      ['void interrupt()', (thread: JavaThread) => scheduler().interrupt(thread)],
      [
        'final void join() throws InterruptedException',
        (thread: JavaThread) => scheduler().join(thread),
      ],
      ['final String getName()', (thread: JavaThread) => thread.name],
      ['final int getPriority()', (thread: JavaThread) => thread.priority],
      ['final void setPriority(int)', setPriority],
      'final boolean isAlive()',
      'overridable void run()',
      'String toString()',
    ],
  }),
];
