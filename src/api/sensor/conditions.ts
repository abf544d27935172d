import { IllegalArgumentException } from '../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../vm/runtime/java-object.ts';
import { requireNonNull } from '../lang/checks.ts';
import { equalObjects } from '../lang/objects.ts';

/** A test of a channel's values, in the channel's own scale. An app may write its own. */
export interface Condition {
  isMet(value: number): boolean;
}

export const Condition = {
  OP_EQUALS: 'eq',
  OP_GREATER_THAN: 'gt',
  OP_GREATER_THAN_OR_EQUALS: 'ge',
  OP_LESS_THAN: 'lt',
  OP_LESS_THAN_OR_EQUALS: 'le',
} as const;

export type Operator = (typeof Condition)[keyof typeof Condition];

const COMPARISONS: Readonly<Record<Operator, (value: number, limit: number) => boolean>> = {
  eq: (value, limit) => value === limit,
  gt: (value, limit) => value > limit,
  ge: (value, limit) => value >= limit,
  lt: (value, limit) => value < limit,
  le: (value, limit) => value <= limit,
};

function requireOperator(operator: string, allowed: readonly Operator[]): Operator {
  const found = allowed.find((candidate) => candidate === operator);
  if (found !== undefined) return found;
  throw new IllegalArgumentException(`The operator "${operator}" is not ${allowed.join(' or ')}.`);
}

export class LimitCondition extends JavaObject implements Condition {
  private readonly limit: number;
  private readonly operator: Operator;

  constructor(limit: number, operator: string) {
    super();
    this.limit = limit;
    this.operator = requireOperator(requireNonNull(operator), Object.values(Condition));
  }

  getLimit(): number {
    return this.limit;
  }

  getOperator(): Operator {
    return this.operator;
  }

  isMet(value: number): boolean {
    return COMPARISONS[this.operator](value, this.limit);
  }

  /** @internal A limit is for numbers only. */
  isMetByObject(_value: unknown): boolean {
    return false;
  }
}

export class RangeCondition extends JavaObject implements Condition {
  private readonly lowerLimit: number;
  private readonly lowerOp: Operator;
  private readonly upperLimit: number;
  private readonly upperOp: Operator;

  constructor(lowerLimit: number, lowerOp: string, upperLimit: number, upperOp: string) {
    super();
    this.lowerLimit = lowerLimit;
    this.lowerOp = requireOperator(lowerOp, ['gt', 'ge']);
    this.upperLimit = upperLimit;
    this.upperOp = requireOperator(upperOp, ['lt', 'le']);
    if (!(lowerLimit < upperLimit || this.isMet(lowerLimit))) {
      throw new IllegalArgumentException(`The range from ${lowerLimit} to ${upperLimit} is empty.`);
    }
  }

  getLowerLimit(): number {
    return this.lowerLimit;
  }

  getLowerOp(): Operator {
    return this.lowerOp;
  }

  getUpperLimit(): number {
    return this.upperLimit;
  }

  getUpperOp(): Operator {
    return this.upperOp;
  }

  isMet(value: number): boolean {
    return (
      COMPARISONS[this.lowerOp](value, this.lowerLimit) &&
      COMPARISONS[this.upperOp](value, this.upperLimit)
    );
  }

  /** @internal A range is for numbers only. */
  isMetByObject(_value: unknown): boolean {
    return false;
  }
}

/** For channels of objects, which none of the phone's own sensors has. */
export class ObjectCondition extends JavaObject implements Condition {
  private readonly limit: unknown;

  constructor(limit: unknown) {
    super();
    this.limit = requireNonNull(limit);
  }

  getLimit(): unknown {
    return this.limit;
  }

  isMet(_value: number): boolean {
    return false;
  }

  isMetByObject(value: unknown): boolean {
    return equalObjects(this.limit, value);
  }
}
