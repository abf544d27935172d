import './protocol.ts';

export { ChannelInfo } from './channel-info.ts';
export type { Channel, ConditionListener } from './channel.ts';
export { Condition, LimitCondition, RangeCondition } from './conditions.ts';
export type { Data } from './data.ts';
export { MeasurementRange } from './measurement-range.ts';
export { Orientation, type OrientationListener } from './orientation/orientation.ts';
export type { SampleRateControl } from './sample-rate-control.ts';
export { SensorConnection } from './sensor-connection.ts';
export { SensorInfo } from './sensor-info.ts';
export { type SensorListener, SensorManager } from './sensor-manager.ts';
export type { DataListener } from './subscription.ts';
export { Unit } from './unit.ts';
