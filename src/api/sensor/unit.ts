import { currentDevice } from '../../device/current-device.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';

export class Units {
  readonly bySymbol = new Map<string, Unit>();
}

export class Unit extends JavaObject {
  private readonly symbol: string;

  private constructor(symbol: string) {
    super();
    this.symbol = symbol;
  }

  /** The same symbol always gives the same object. */
  static getUnit(symbol: string): Unit {
    if (requireNonNull(symbol) === '') throw new IllegalArgumentException('A unit needs a symbol.');
    const { bySymbol } = currentDevice().state(Units);
    const unit = bySymbol.get(symbol) ?? new Unit(symbol);
    bySymbol.set(symbol, unit);
    return unit;
  }

  override toString(): string {
    return this.symbol;
  }
}
