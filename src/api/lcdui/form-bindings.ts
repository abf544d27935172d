// The screens that the phone draws, and their items. A game on a canvas alone never fetches them.
import type { ApiPackage } from '../../vm/binding/binding.ts';
import { formStateClasses } from './bindings/form-state-classes.ts';
import { itemBindings } from './bindings/items.ts';
import { screenBindings } from './bindings/screens.ts';

export default {
  bindings: [...screenBindings, ...itemBindings],
  stateClasses: formStateClasses,
} satisfies ApiPackage;
