import { IllegalArgumentException } from '../../../vm/runtime/exceptions.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { Canvas } from '../../lcdui/canvas.ts';
import { type GestureListener, Recogniser } from './recogniser.ts';
import type { GestureInteractiveZone } from './zone.ts';

export class GestureRegistrationManager extends JavaObject {
  static readonly MAX_SUPPORTED_GESTURE_INTERACTIVE_ZONES = 99;

  static setListener(container: object, listener: GestureListener | null): void {
    recogniserOf(container).listener = listener;
  }

  static register(container: object, zone: GestureInteractiveZone | null): boolean {
    const { zones } = recogniserOf(container);
    if (zone === null) throw new IllegalArgumentException('The zone is null');
    if (zones.size < GestureRegistrationManager.MAX_SUPPORTED_GESTURE_INTERACTIVE_ZONES) {
      zones.add(zone);
    }
    return zones.has(zone);
  }

  static unregister(container: object, zone: GestureInteractiveZone | null): void {
    if (zone === null) throw new IllegalArgumentException('The zone is null');
    recogniserOf(container).zones.delete(zone);
  }

  static unregisterAll(container: object): void {
    recogniserOf(container).zones.clear();
  }
}

function recogniserOf(container: object): Recogniser {
  if (!(container instanceof Canvas)) {
    throw new IllegalArgumentException('Only a canvas has gestures');
  }
  return (container.pane.touchObserver ??= new Recogniser(container)) as Recogniser;
}
