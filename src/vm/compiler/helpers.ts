import { allocateArray, allocateNestedArrays } from '../runtime/allocation.ts';
import { initialise } from '../runtime/initialisation.ts';
import * as numbers from '../runtime/numbers.ts';
import { runningMachine } from '../runtime/registers.ts';
import { canStore, isInstance } from '../runtime/type-tests.ts';

/** The functions that generated code may call, by the names that it calls them. */
export const HELPERS = {
  ...numbers,
  allocateArray,
  allocateNestedArrays,
  canStore,
  initialise,
  isInstance,
  /** The fuel has run out: gets more, or says that the thread must stop. */
  turnIsOver: (): boolean => runningMachine().scheduler.refuel(),
};

export type Helper = keyof typeof HELPERS;
