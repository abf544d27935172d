import { createElement } from './elements.ts';
import { vibrateDevice } from './vibration.ts';

/** An app may ask for days. */
const MAX_EFFECT_MS = 10_000;
const SHAKE_MS = 60;
/** Two flashes a second stay under the three that WCAG allows. */
const FLASH_MS = 500;
/** How dark the screen is with its light off. It can still be read, as a phone's could. */
const UNLIT_DIMNESS = 0.35;

/** Vibration and the backlight, made visible. */
export class Effects {
  private readonly container: HTMLElement;
  private readonly veil = createElement('div', {
    position: 'absolute',
    inset: '0',
    background: 'black',
    opacity: '0',
    pointerEvents: 'none',
  });
  private shake: Animation | undefined;
  private flash: Animation | undefined;

  constructor(container: HTMLElement) {
    this.container = container;
    container.append(this.veil);
  }

  vibrate(milliseconds: number): void {
    const duration = Math.min(milliseconds, MAX_EFFECT_MS);
    const wasRunning = this.shake?.playState === 'running';
    this.shake?.cancel();
    if (duration > 0 || wasRunning) vibrateDevice(duration);
    if (duration <= 0) return;
    const frames = matchMedia('(prefers-reduced-motion: reduce)').matches
      ? { outline: ['3px solid orange', '3px solid orange'] }
      : { translate: ['0', '-2px 1px', '2px -1px', '0'] };
    this.shake = repeatFor(this.container, frames, SHAKE_MS, duration);
  }

  flashBacklight(milliseconds: number): void {
    this.flash?.cancel();
    if (milliseconds <= 0) return;
    const frames = { opacity: [UNLIT_DIMNESS, 0, UNLIT_DIMNESS] };
    this.flash = repeatFor(this.veil, frames, FLASH_MS, Math.min(milliseconds, MAX_EFFECT_MS));
  }

  setBacklight(level: number): void {
    this.veil.style.opacity = String((1 - level) * UNLIT_DIMNESS);
  }

  dispose(): void {
    this.vibrate(0);
    this.flashBacklight(0);
    this.veil.remove();
  }
}

function repeatFor(
  element: HTMLElement,
  frames: PropertyIndexedKeyframes,
  period: number,
  duration: number,
): Animation {
  return element.animate(frames, { duration: period, iterations: duration / period });
}
