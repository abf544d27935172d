import { bindClass, bindInterface, type Member } from '../../../vm/binding/binding.ts';
import { GestureEvent } from './event.ts';
import { GestureRegistrationManager } from './registration.ts';
import { GestureInteractiveZone, GESTURES } from './zone.ts';

const PACKAGE = 'com.nokia.mid.ui.gestures';
const PINCH_VALUES = [
  'DistanceStarting',
  'DistanceCurrent',
  'DistanceChange',
  'CenterX',
  'CenterY',
  'CenterChangeX',
  'CenterChangeY',
];

export const gestureBindings = [
  bindInterface(`${PACKAGE}.GestureListener`, {
    members: ['void gestureAction(Object, GestureInteractiveZone, GestureEvent)'],
  }),
  bindInterface(`${PACKAGE}.GestureEvent`, {
    members: [
      'int getType()',
      'int getStartX()',
      'int getStartY()',
      'int getDragDistanceX()',
      'int getDragDistanceY()',
      'float getFlickDirection()',
      'int getFlickSpeed()',
      'int getFlickSpeedX()',
      'int getFlickSpeedY()',
      ...PINCH_VALUES.map((name) => `int getPinch${name}() as refuse`),
    ],
  }),
  bindClass(`${PACKAGE}.GestureEventImpl`, GestureEvent, {
    hidden: true,
    interfaces: ['GestureEvent'],
  }),
  bindClass(`${PACKAGE}.GestureInteractiveZone`, GestureInteractiveZone, {
    members: [
      ...Object.entries(GESTURES).map(([name, value]): Member => [
        `static final int ${name}`,
        () => value,
      ]),
      'GestureInteractiveZone(int)',
      'GestureInteractiveZone(int, int)',
      'static boolean isSupported(int)',
      'int getGestures()',
      'void setGestures(int)',
      'int getLongPressTimeInterval()',
      'void setLongPressTimeInterval(int)',
      'void setRectangle(int, int, int, int)',
      'int getX()',
      'int getY()',
      'int getWidth()',
      'int getHeight()',
    ],
  }),
  bindClass(`${PACKAGE}.GestureRegistrationManager`, GestureRegistrationManager, {
    members: [
      'static final int MAX_SUPPORTED_GESTURE_INTERACTIVE_ZONES',
      'static void setListener(Object, GestureListener)',
      'static boolean register(Object, GestureInteractiveZone)',
      'static void unregister(Object, GestureInteractiveZone)',
      'static void unregisterAll(Object)',
    ],
  }),
];
