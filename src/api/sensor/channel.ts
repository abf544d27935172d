import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { once } from '../../vm/runtime/replay.ts';
import { requireNonNull } from '../lang/checks.ts';
import type { ChannelInfo } from './channel-info.ts';
import { type Condition, LimitCondition, ObjectCondition, RangeCondition } from './conditions.ts';
import { ALL_EXTRAS, Data } from './data.ts';
import { currentHub } from './hub.ts';
import { inBaseUnit } from './models.ts';
import { takePush } from './push.ts';
import type { SensorConnection } from './sensor-connection.ts';
import { convertLimits, formatCondition } from './urls.ts';

/** While a listener is this far behind, new values go untested rather than fill the memory. */
const MAX_WAITING_CALLBACKS = 1024;

export interface ConditionListener {
  /** The condition has been removed by now. To hear of it again, add it again. */
  conditionMet(sensor: SensorConnection, data: Data, condition: Condition): void;
}

interface Watch {
  readonly listener: ConditionListener;
  readonly condition: Condition;
}

/** One channel of an open sensor, and the conditions that are set on it. */
export class Channel extends JavaObject {
  private readonly connection: SensorConnection;
  private readonly info: ChannelInfo;
  private readonly watches = new Set<Watch>();

  /** @internal */
  constructor(connection: SensorConnection, info: ChannelInfo) {
    super();
    this.connection = connection;
    this.info = info;
  }

  getChannelInfo(): ChannelInfo {
    return this.info;
  }

  /** In an app that a sensor has started, a null condition asks for the value that started it. */
  addCondition(listener: ConditionListener, condition: Condition | null): void {
    requireNonNull(listener);
    if (!currentHub().wasStartedByPush) requireNonNull(condition);
    if (condition instanceof ObjectCondition) {
      throw new IllegalArgumentException(`The channel ${this.info.getName()} holds no objects.`);
    }
    this.connection.requireOpen();

    if (condition === null) {
      const push = takePush(this.connection.getSensorInfo());
      if (push === undefined) return;
      currentHub().callbacks.post(this as Channel, 'deliver', listener, push.data, push.condition);
    } else if (!this.getConditions(listener).includes(condition)) {
      this.watches.add({ listener, condition });
      this.connection.sampler.schedule();
    }
  }

  getConditions(listener: ConditionListener): Condition[] {
    requireNonNull(listener);
    return [...this.watches]
      .filter((watch) => watch.listener === listener)
      .map((watch) => watch.condition);
  }

  removeCondition(listener: ConditionListener, condition: Condition): void {
    requireNonNull(listener);
    requireNonNull(condition);
    this.removeWhere((watch) => watch.listener === listener && watch.condition === condition);
  }

  removeConditionListener(listener: ConditionListener): void {
    requireNonNull(listener);
    this.removeWhere((watch) => watch.listener === listener);
  }

  removeAllConditions(): void {
    this.removeWhere(() => true);
  }

  /** The part of a push URL after its `?`. An app's own conditions cannot be written in one. */
  getChannelUrl(): string {
    const parts = new Set([`channel=${this.info.getName()}`]);
    for (const { condition } of this.watches) {
      if (!(condition instanceof LimitCondition || condition instanceof RangeCondition)) continue;
      const resolved = convertLimits(condition, (limit) => inBaseUnit(limit, this.info.model));
      parts.add(formatCondition(resolved));
    }
    return [...parts].join('&');
  }

  /** @internal */
  get hasConditions(): boolean {
    return this.watches.size > 0;
  }

  /** @internal A condition may be the app's own code, so even its test goes through the queue. */
  offer(value: number, timestamp: number): void {
    const { callbacks } = currentHub();
    if (callbacks.calls.length >= MAX_WAITING_CALLBACKS) return;
    for (const watch of this.watches) {
      callbacks.post(this as Channel, 'test', watch, value, timestamp);
    }
  }

  /** @internal */
  test(watch: Watch, value: number, timestamp: number): void {
    if (!once(() => this.watches.has(watch)) || !watch.condition.isMet(value)) return;
    if (!once(() => this.watches.delete(watch))) return;
    const data = once(() => new Data(this.info, [value], [timestamp], ALL_EXTRAS));
    this.deliver(watch.listener, data, watch.condition);
  }

  /** @internal */
  deliver(listener: ConditionListener, data: Data, condition: Condition): void {
    if (once(() => this.connection.isOpen)) listener.conditionMet(this.connection, data, condition);
  }

  private removeWhere(isUnwanted: (watch: Watch) => boolean): void {
    this.connection.requireOpen();
    for (const watch of this.watches) if (isUnwanted(watch)) this.watches.delete(watch);
    this.connection.sampler.schedule();
  }
}
