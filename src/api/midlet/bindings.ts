import { type ApiPackage, bindClass, bindException } from '../../vm/binding/binding.ts';
import { MIDletStateChangeException } from './exceptions.ts';
import { Lifecycle } from './lifecycle.ts';
import { MIDlet } from './midlet.ts';

export default {
  bindings: [
    bindClass('javax.microedition.midlet.MIDlet', MIDlet, {
      modifier: 'abstract',
      members: [
        'protected MIDlet()',
        'protected abstract void startApp() throws MIDletStateChangeException',
        'protected abstract void pauseApp()',
        'protected abstract void destroyApp(boolean) throws MIDletStateChangeException',
        'final String getAppProperty(String)',
        'final void notifyDestroyed()',
        'final void notifyPaused()',
        'final void resumeRequest()',
        'final async boolean platformRequest(String) throws javax.microedition.io.ConnectionNotFoundException',
        'final int checkPermission(String)',
      ],
    }),
    bindException(
      'javax.microedition.midlet.MIDletStateChangeException',
      MIDletStateChangeException,
    ),
  ],
  stateClasses: { 'midlet.Lifecycle': Lifecycle },
} satisfies ApiPackage;
