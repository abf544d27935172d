import type { ApiPackage } from '../../vm/binding/binding.ts';
import { displayBindings } from './bindings/display.ts';
import { baseItemBindings } from './bindings/item.ts';
import { stateClasses } from './bindings/state-classes.ts';
import { currentStage } from './stage/stage.ts';

export default {
  bindings: [...displayBindings, ...baseItemBindings],
  stateClasses,
  afterRestore: () => currentStage().describe(),
} satisfies ApiPackage;
