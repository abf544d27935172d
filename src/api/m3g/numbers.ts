/** Numbers passed in: a typed array or a plain one. */
export type Numbers = ArrayLike<number>;

/** A typed or plain array for a method to fill. It must already be long enough. */
export interface NumberBuffer {
  readonly length: number;
  [index: number]: number;
}

export function copyNumbers(source: Numbers, target: NumberBuffer, count = source.length): void {
  for (let i = 0; i < count; i++) target[i] = source[i]!;
}
