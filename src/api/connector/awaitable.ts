/** A result that some protocols have at once and others wait for. `await` suits both. */
export type Awaitable<T> = T | Promise<T>;

/** Goes on at once with a value that is there, so that a Java thread is not parked for nothing. */
export function andThen<T, U>(value: Awaitable<T>, next: (value: T) => Awaitable<U>): Awaitable<U> {
  return value instanceof Promise ? value.then(next) : next(value);
}
