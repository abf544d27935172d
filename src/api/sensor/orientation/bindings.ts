import { bindClass, bindInterface, type Binding } from '../../../vm/binding/binding.ts';
import { Orientation } from './orientation.ts';

const ORIENTATION = 'com.nokia.mid.ui.orientation';

export const orientationBindings: readonly Binding[] = [
  bindClass(`${ORIENTATION}.Orientation`, Orientation, {
    members: [
      'static final int ORIENTATION_PORTRAIT',
      'static final int ORIENTATION_LANDSCAPE',
      'static final int ORIENTATION_PORTRAIT_180',
      'static final int ORIENTATION_LANDSCAPE_180',
      'static int getDisplayOrientation()',
      'static int getAppOrientation()',
      'static void setAppOrientation(int)',
      'static void addOrientationListener(OrientationListener)',
      'static void removeOrientationListener(OrientationListener)',
    ],
  }),
  bindInterface(`${ORIENTATION}.OrientationListener`, {
    members: ['void displayOrientationChanged(int)'],
  }),
];
