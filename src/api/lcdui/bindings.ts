import type { ApiPackage } from '../../vm/binding/binding.ts';
import { displayBindings } from './bindings/display.ts';
import { itemBindings } from './bindings/items.ts';
import { screenBindings } from './bindings/screens.ts';
import { stateClasses } from './bindings/state-classes.ts';
import { currentStage } from './stage/stage.ts';

export default {
  bindings: [...displayBindings, ...screenBindings, ...itemBindings],
  stateClasses,
  afterRestore: () => currentStage().describe(),
} satisfies ApiPackage;
