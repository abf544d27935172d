import type { Session } from '../../browser/session.ts';

/** The pixels that a wheel's line stands for, in browsers that count in lines. */
const LINE_HEIGHT = 16;

/** Turns the first finger or the mouse on `screen` into the phone's pointer. */
export function listenToTouchScreen(
  screen: HTMLElement,
  { input, device }: Session,
  signal: AbortSignal,
): void {
  let pointerId: number | undefined;
  let last: [number, number] = [0, 0];

  const locate = ({ clientX, clientY }: PointerEvent): [number, number] => {
    const box = screen.getBoundingClientRect();
    last = [
      ((clientX - box.left) / box.width) * device.screen.width,
      ((clientY - box.top) / box.height) * device.screen.height,
    ];
    return last;
  };
  const lift = (): void => {
    if (pointerId !== undefined) input.pointerUp(...last);
    pointerId = undefined;
  };

  const onDown = (event: PointerEvent): void => {
    if (pointerId !== undefined || event.button !== 0) return;
    if (event.target instanceof Element && event.target.closest('button, a')) return;
    pointerId = event.pointerId;
    screen.setPointerCapture(pointerId);
    input.pointerDown(...locate(event));
  };
  const onMove = (event: PointerEvent): void => {
    if (event.pointerId === pointerId) input.pointerMove(...locate(event));
  };
  const onEnd = (event: PointerEvent): void => {
    if (event.pointerId !== pointerId) return;
    if (event.type === 'pointerup') locate(event);
    lift();
  };
  const onWheel = (event: WheelEvent): void => {
    // A page that is scrolled past the player must go on scrolling.
    if (screen.closest(':focus-within') === null || event.ctrlKey) return;
    event.preventDefault();
    const distance = event.deltaY * (event.deltaMode === event.DOM_DELTA_PIXEL ? 1 : LINE_HEIGHT);
    input.wheel((distance * device.screen.height) / screen.clientHeight);
  };

  screen.addEventListener('pointerdown', onDown, { signal });
  screen.addEventListener('pointermove', onMove, { signal });
  screen.addEventListener('pointerup', onEnd, { signal });
  screen.addEventListener('pointercancel', onEnd, { signal });
  screen.addEventListener('wheel', onWheel, { signal, passive: false });
  window.addEventListener('blur', lift, { signal });
  signal.addEventListener('abort', lift);
}
