/** Replaces any vibration of the user's device; 0 stops it. */
export function vibrateDevice(milliseconds: number): void {
  // Browsers refuse, and complain, until the user has touched the page.
  if (navigator.userActivation?.hasBeenActive) navigator.vibrate?.(milliseconds);
}
