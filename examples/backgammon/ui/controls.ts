/** The keys that the game knows, whatever their codes on this phone. */
export type Key = 'up' | 'down' | 'left' | 'right' | 'fire' | 'menu' | 'back';

/** What takes the keys and touches: the board, or a menu over it. */
export interface Controls {
  key(key: Key): void;
  press(x: number, y: number): void;
  drag(x: number, y: number): void;
  release(x: number, y: number): void;
}
