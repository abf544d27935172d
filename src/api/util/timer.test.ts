import { describe, expect, it } from 'vitest';
import { createTestPhone } from '../../testing/test-phone.ts';
import {
  IllegalArgumentException,
  IllegalStateException,
  RuntimeException,
} from '../../vm/runtime/exceptions.ts';
import { currentTimeMillis } from '../lang/system.ts';
import { Timer, TimerTask } from './timer.ts';

class Recorder extends TimerTask {
  times = [];
  after = () => {};

  run() {
    this.times.push(currentTimeMillis());
    this.after();
  }
}

function setUp() {
  return { ...createTestPhone({ date: 0 }), timer: new Timer(), task: new Recorder() };
}

describe('Timer', () => {
  it('runs a task once after its delay', async () => {
    const { device, timer, task } = setUp();
    timer.schedule(task, 100);
    await device.loop.runFor(1000);
    expect([task.times, task.scheduledExecutionTime(), task.cancel()]).toEqual([[100], 100, false]);
  });

  it.each([
    ['schedule', [0, 250, 350]],
    ['scheduleAtFixedRate', [0, 250, 250, 300]],
  ])('after a slow run, %s goes on at %j', async (method, times) => {
    const { device, timer, task } = setUp();
    task.after = () => (device.clock.time = Math.max(device.clock.time, 250));
    timer[method](task, 0, 100);
    await device.loop.runFor(390);
    expect(task.times).toEqual(times);
  });

  it('cancels a task that throws, and keeps running the others', async () => {
    const { device, heard, timer, task } = setUp();
    const other = new Recorder();
    task.after = () => {
      throw new RuntimeException('boom');
    };
    timer.schedule(task, 10, 10);
    timer.schedule(other, 50, 100);
    await device.loop.runFor(200);
    expect([task.times, other.times]).toEqual([[10], [50, 150]]);
    expect(heard.uncaught).toEqual([expect.stringContaining('boom')]);
  });

  it.each(['task', 'timer'])('stops when a run cancels its own %s', async (which) => {
    const phone = setUp();
    phone.task.after = () => phone[which].cancel();
    phone.timer.schedule(phone.task, 10, 10);
    await phone.device.loop.runFor(100);
    expect(phone.task.times).toEqual([10]);
  });

  it('refuses bad times, a task that it has had, and any task once cancelled', () => {
    const { timer, task } = setUp();
    expect(() => timer.schedule(task, -1)).toThrow(IllegalArgumentException);
    expect(() => timer.schedule(task, 0, 0)).toThrow(IllegalArgumentException);
    timer.schedule(task, 10);
    expect(() => timer.schedule(task, 10)).toThrow(IllegalStateException);
    expect([task.cancel(), task.cancel()]).toEqual([true, false]);
    timer.cancel();
    expect(() => timer.schedule(new Recorder(), 10)).toThrow(IllegalStateException);
  });
});
