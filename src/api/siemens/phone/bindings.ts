import { bindClass, bindException, bindInterface } from '../../../vm/binding/binding.ts';
import { Call, DataConnection, NotAllowedException, PhoneBook, SMS } from './gsm.ts';
import { Ledcontrol } from './led-control.ts';
import { SiemensMidlet } from './midlet.ts';

const imports = ['com.siemens.mp', 'javax.microedition.io'];

export const phoneBindings = [
  bindException('com.siemens.mp.NotAllowedException', NotAllowedException),
  bindClass('com.siemens.mp.MIDlet', SiemensMidlet, {
    imports,
    members: [
      'MIDlet()',
      'static String getAppProperty(String)',
      'static String[] getSupportedProtocols()',
      'static void notifyDestroyed()',
      'static void notifyPaused()',
      'static final async boolean platformRequest(String) throws ConnectionNotFoundException, NotAllowedException',
    ],
  }),
  bindClass('com.siemens.mp.m55.Ledcontrol', Ledcontrol, {
    members: [
      ...Object.keys(Ledcontrol).map((name) => `static final int ${name}`),
      'static void switchON(int) as ignore',
      'static void switchOFF(int) as ignore',
      'static void playPattern(int) as ignore',
      'static void stopPattern() as ignore',
    ],
  }),
  bindClass('com.siemens.mp.gsm.Call', Call, {
    imports,
    members: ['Call()', 'static void start(String) throws NotAllowedException'],
  }),
  bindClass('com.siemens.mp.gsm.PhoneBook', PhoneBook, {
    imports,
    members: ['PhoneBook()', 'static String[] getMDN() throws NotAllowedException'],
  }),
  bindClass('com.siemens.mp.gsm.SMS', SMS, {
    imports,
    members: [
      'static int send(String, String) throws IOException, NotAllowedException',
      'static int send(String, byte[]) throws IOException, NotAllowedException',
    ],
  }),
  bindInterface('com.siemens.mp.io.ConnectionListener', { members: ['void receiveData(byte[])'] }),
  bindClass('com.siemens.mp.io.Connection', DataConnection, {
    imports,
    members: [
      'Connection(String)',
      'ConnectionListener getListener()',
      'void setListener(ConnectionListener)',
      'void send(byte[]) throws NotAllowedException',
    ],
  }),
];
