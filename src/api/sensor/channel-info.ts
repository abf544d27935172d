import { JavaObject } from '../../vm/runtime/java-object.ts';
import { MeasurementRange } from './measurement-range.ts';
import type { ChannelModel } from './models.ts';
import { Unit } from './unit.ts';

/** Browsers do not say how exact their sensors are. */
const UNKNOWN_ACCURACY = -1;

export class ChannelInfo extends JavaObject {
  static readonly TYPE_DOUBLE = 1;
  static readonly TYPE_INT = 2;
  static readonly TYPE_OBJECT = 4;

  /** @internal */
  readonly model: ChannelModel;
  private readonly range: MeasurementRange;

  /** @internal */
  constructor(model: ChannelModel) {
    super();
    this.model = model;
    this.range = new MeasurementRange(model.smallest, model.largest, model.resolution);
  }

  getName(): string {
    return this.model.name;
  }

  getDataType(): number {
    return this.model.isInteger ? ChannelInfo.TYPE_INT : ChannelInfo.TYPE_DOUBLE;
  }

  /** A value times ten to this power is in the channel's unit. */
  getScale(): number {
    return this.model.scale;
  }

  getUnit(): Unit {
    return Unit.getUnit(this.model.unit);
  }

  getAccuracy(): number {
    return UNKNOWN_ACCURACY;
  }

  getMeasurementRanges(): MeasurementRange[] {
    return [this.range];
  }
}
