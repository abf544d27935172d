// The grammar of sensor URLs, and of the conditions that a push URL adds to them.
import { clamp } from '../../common/numbers.ts';
import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { LimitCondition, RangeCondition } from './conditions.ts';
import type { SensorModel } from './models.ts';

export const CONTEXT_TYPES: readonly string[] = ['ambient', 'device', 'user', 'vehicle'];

/** What is absent matches every sensor. */
export interface SensorQuery {
  readonly quantity?: string;
  readonly contextType?: string;
  readonly model?: string;
  readonly location?: string;
}

export type NumericCondition = LimitCondition | RangeCondition;

export interface ChannelCondition {
  readonly channel: string;
  /** In base units. */
  readonly condition: NumericCondition;
}

/** A character that RFC 2396 does not reserve. */
const PLAIN = String.raw`[\w.!~*'()%-]`;
const NUMBER = String.raw`-?\d+(?:\.\d+)?`;
const SENSOR_URL = new RegExp(
  `^sensor:(?<quantity>${PLAIN}+)(?:;contextType=(?<contextType>${CONTEXT_TYPES.join('|')}))?` +
    `(?:;model=(?<model>${PLAIN}*))?(?:;location=(?<location>${PLAIN}*))?$`,
);
const CONDITION = new RegExp(
  `(?:&channel=(?<channel>${PLAIN}+))?&(?:limit=(?<limit>${NUMBER})&op=(?<op>\\w+)|` +
    `lowerLimit=(?<lower>${NUMBER})&lowerOp=(?<lowerOp>\\w+)&` +
    `upperLimit=(?<upper>${NUMBER})&upperOp=(?<upperOp>\\w+))`,
  'gy',
);

export function parseSensorUrl(url: string): SensorQuery {
  const query = SENSOR_URL.exec(url.replace(/^sensor:/i, 'sensor:'))?.groups;
  if (query === undefined) throw new IllegalArgumentException(`This is no sensor URL: ${url}`);
  return query;
}

export function matches(sensor: SensorModel, query: SensorQuery): boolean {
  const fields = ['quantity', 'contextType', 'model'] as const;
  return (
    query.location === undefined &&
    fields.every((field) => query[field] === undefined || query[field] === sensor[field])
  );
}

export function parsePushUrl(url: string): { query: SensorQuery; conditions: ChannelCondition[] } {
  const mark = url.indexOf('?');
  if (mark < 0) return { query: parseSensorUrl(url), conditions: [] };

  const text = `&${url.slice(mark + 1)}`;
  const conditions: ChannelCondition[] = [];
  let channel: string | undefined;
  let parsedLength = 0;
  for (const match of text.matchAll(CONDITION)) {
    channel = match.groups!.channel ?? channel;
    if (channel === undefined) break;
    conditions.push({ channel, condition: conditionOf(match.groups!) });
    parsedLength += match[0].length;
  }
  if (parsedLength < text.length) {
    throw new IllegalArgumentException(`The conditions are malformed in ${url}`);
  }
  return { query: parseSensorUrl(url.slice(0, mark)), conditions };
}

function conditionOf(parts: Record<string, string>): NumericCondition {
  const { limit, op, lower, lowerOp, upper, upperOp } = parts;
  if (limit !== undefined) return new LimitCondition(Number(limit), op!);
  return new RangeCondition(Number(lower), lowerOp!, Number(upper), upperOp!);
}

/** The same condition with each limit converted, as between a channel's scale and its base unit. */
export function convertLimits(
  condition: NumericCondition,
  convert: (limit: number) => number,
): NumericCondition {
  if (condition instanceof LimitCondition) {
    return new LimitCondition(convert(condition.getLimit()), condition.getOperator());
  }
  return new RangeCondition(
    convert(condition.getLowerLimit()),
    condition.getLowerOp(),
    convert(condition.getUpperLimit()),
    condition.getUpperOp(),
  );
}

export function formatCondition(condition: NumericCondition): string {
  if (condition instanceof LimitCondition) {
    return `limit=${formatLimit(condition.getLimit())}&op=${condition.getOperator()}`;
  }
  return (
    `lowerLimit=${formatLimit(condition.getLowerLimit())}&lowerOp=${condition.getLowerOp()}&` +
    `upperLimit=${formatLimit(condition.getUpperLimit())}&upperOp=${condition.getUpperOp()}`
  );
}

/** Beyond every channel's range, and short enough to write out. */
const LARGEST_LIMIT = 1e15;
const MAX_DECIMALS = 20;

/** The grammar has neither exponents nor infinities. */
function formatLimit(limit: number): string {
  const finite = clamp(limit, -LARGEST_LIMIT, LARGEST_LIMIT);
  if (Number.isInteger(finite)) return finite.toFixed(1);
  const shortest = String(finite);
  return shortest.includes('e') ? finite.toFixed(MAX_DECIMALS) : shortest;
}
