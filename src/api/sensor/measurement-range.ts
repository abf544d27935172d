import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';

export class MeasurementRange extends JavaObject {
  private readonly smallest: number;
  private readonly largest: number;
  private readonly resolution: number;

  constructor(smallest: number, largest: number, resolution: number) {
    super();
    if (smallest > largest || resolution < 0) {
      throw new IllegalArgumentException(
        `There is no range from ${smallest} to ${largest} in steps of ${resolution}.`,
      );
    }
    this.smallest = smallest;
    this.largest = largest;
    this.resolution = resolution;
  }

  getSmallestValue(): number {
    return this.smallest;
  }

  getLargestValue(): number {
    return this.largest;
  }

  getResolution(): number {
    return this.resolution;
  }
}
