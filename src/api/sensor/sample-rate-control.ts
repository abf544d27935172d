import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import type { Sampler } from './sampler.ts';

/** Sets how often one connection samples its sensor, in hertz. */
export class SampleRateControl extends JavaObject {
  private readonly sampler: Sampler;

  /** @internal */
  constructor(sampler: Sampler) {
    super();
    this.sampler = sampler;
  }

  getName(): string {
    return 'SampleRateControl';
  }

  /** Goes back to the sensor's usual rate. */
  execute(): void {
    this.setSampleRate(this.sampler.sensor.model.usualRate);
  }

  getSampleRate(): number {
    return this.sampler.rate;
  }

  /** Empty, which means any rate up to the sensor's `PROP_MAX_RATE`. */
  getSampleRates(): Float32Array {
    return new Float32Array(0);
  }

  setSampleRate(rate: number): void {
    const { maxRate } = this.sampler.sensor.model;
    if (!(rate > 0 && rate <= maxRate)) {
      throw new IllegalArgumentException(`The rate ${rate} is not above 0 and up to ${maxRate}.`);
    }
    this.sampler.rate = rate;
    this.sampler.schedule();
  }
}
