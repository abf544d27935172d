// The one audio context that all the phones of a page share, which howler makes.
import { Howler } from 'howler';

const GESTURES = ['pointerup', 'touchend', 'click', 'keydown'];
/** A running context whose clock has not moved for this long is dead, as happens on iOS. */
const FROZEN_MS = 500;

const listeners = new Set<() => void>();
let lastSeen = { contextTime: -1, wallTime: 0 };

// Left to itself, howler replaces the context when it unlocks, and suspends it under our nodes.
Howler.autoUnlock = false;
Howler.autoSuspend = false;

export interface Output {
  readonly context: AudioContext;
  readonly destination: AudioNode;
}

export function sharedOutput(): Output {
  // This is what has howler make its context.
  Howler.volume();
  if (!Howler.usingWebAudio) throw new Error('This browser has no Web Audio.');
  return { context: Howler.ctx, destination: Howler.masterGain };
}

/**
 * Keeps the context running for as long as there is a listener, and calls it whenever the context
 * starts, stops or is replaced. Returns a function that takes the listener back.
 */
export function watchOutput(listener: () => void): () => void {
  sharedOutput().context.addEventListener('statechange', announce);
  listeners.add(listener);
  for (const type of GESTURES) window.addEventListener(type, onGesture, true);
  document.addEventListener('visibilitychange', resume);
  resume();

  return () => {
    listeners.delete(listener);
    if (listeners.size > 0) return;
    for (const type of GESTURES) window.removeEventListener(type, onGesture, true);
    document.removeEventListener('visibilitychange', resume);
    Howler.ctx.suspend().catch(() => {});
  };
}

function announce(): void {
  // A phone that started while the last one's suspension was under way must not be left silent.
  if (listeners.size > 0 && Howler.ctx.state === 'suspended') resume();
  for (const listener of listeners) listener();
}

/** Nothing waits for this: without a gesture it may never settle. */
function resume(): void {
  if (Howler.ctx.state !== 'running') Howler.ctx.resume().catch(() => {});
}

function onGesture(): void {
  if (isFrozen()) {
    Howler.unload();
    sharedOutput().context.addEventListener('statechange', announce);
    announce();
  }
  resume();
}

function isFrozen(): boolean {
  const { state, currentTime } = Howler.ctx;
  const wallTime = performance.now();
  if (state === 'running' && currentTime === lastSeen.contextTime) {
    return wallTime - lastSeen.wallTime > FROZEN_MS;
  }
  lastSeen = { contextTime: state === 'running' ? currentTime : -1, wallTime };
  return state === 'closed';
}
