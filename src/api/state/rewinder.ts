import type { Device } from '../../device/device.ts';
import { canCapture, captureState } from './capture.ts';
import type { MachineState } from './machine-state.ts';

/** In app time. */
export const REWIND_SPAN_MS = 30_000;
const INTERVAL_MS = 1000;
export const MAX_REWIND_BYTES = 96 * 2 ** 20;
/** A guess at what a node of a graph takes in memory. */
const NODE_BYTES = 120;

/** The recent past of a running jar. It has no timer: a phone that draws nothing adds nothing. */
export class Rewinder {
  /** The oldest first. */
  readonly states: MachineState[] = [];
  /** What each state added to the one before it. */
  private readonly growth = new WeakMap<MachineState, number>();
  private isScheduled = false;

  /** Call for each frame, with whichever device runs the app now. */
  noteFrame(device: Device): void {
    const lastTime = this.states.at(-1)?.header.time ?? -Infinity;
    if (this.isScheduled || device.clock.time < lastTime + INTERVAL_MS) return;

    // A frame is drawn in the middle of a thread's turn, when the machine cannot be saved.
    this.isScheduled = true;
    device.host.time.schedule(() => {
      this.isScheduled = false;
      if (device.loop.running && canCapture(device)) this.add(captureState(device));
    }, 0);
  }

  /** Forgets all that came after `state`, from which the app is about to go on. */
  rewindTo(state: MachineState): void {
    this.states.length = this.states.indexOf(state) + 1;
  }

  clear(): void {
    this.states.length = 0;
  }

  /** Roughly the memory that the states take, with what they share counted once. */
  bytes(): number {
    const [oldest, ...later] = this.states;
    if (oldest === undefined) return 0;
    return later.reduce(
      (bytes, state) => bytes + this.growth.get(state)!,
      sizeOf(oldest, undefined),
    );
  }

  private add(state: MachineState): void {
    const { states } = this;
    this.growth.set(state, sizeOf(state, states.at(-1)));
    states.push(state);
    while (states.length > 1 && states[1]!.header.time <= state.header.time - REWIND_SPAN_MS) {
      states.shift();
    }
    while (states.length > 1 && this.bytes() > MAX_REWIND_BYTES) states.shift();
  }
}

function sizeOf({ graph, pixels }: MachineState, previous: MachineState | undefined): number {
  const shared = new Set(previous?.graph.buffers);
  const ownBuffers = graph.buffers.filter((buffer) => !shared.has(buffer));
  const bufferBytes = ownBuffers.reduce((bytes, buffer) => bytes + buffer.length, 0);
  return bufferBytes + pixels.byteLength + graph.nodes.length * NODE_BYTES;
}
