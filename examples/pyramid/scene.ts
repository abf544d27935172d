import type { Graphics3D, Transform } from 'midlet-gl/m3g';

export interface Scene {
  readonly caption: string;
  /** Whether it moves by itself, and so must be painted again and again. */
  readonly isAnimated: boolean;
  /** The rendering hints for `bindTarget`. */
  readonly hints: number;
  /** Draws on the bound target. `turn` is how the user has turned the pyramid. */
  render(g3d: Graphics3D, turn: Transform): void;
}
