import {
  bindClass,
  bindException,
  bindInterface,
  type ApiPackage,
} from '../../vm/binding/binding.ts';
import { Connector } from './connector.ts';
import { ConnectionNotFoundException } from './exceptions.ts';
import {
  openConnection,
  openDataInputStream,
  openDataOutputStream,
  openInputStream,
  openOutputStream,
} from './open.ts';
import { ResourceConnection } from './resource-connection.ts';

const bindings = [
  bindException('javax.microedition.io.ConnectionNotFoundException', ConnectionNotFoundException),
  bindClass('javax.microedition.io.Connector', Connector, {
    members: [
      'static final int READ',
      'static final int WRITE',
      'static final int READ_WRITE',
      ['static async Connection open(String) throws IOException', openConnection],
      ['static async Connection open(String, int) throws IOException', openConnection],
      ['static async Connection open(String, int, boolean) throws IOException', openConnection],
      ['static async InputStream openInputStream(String) throws IOException', openInputStream],
      ['static async OutputStream openOutputStream(String) throws IOException', openOutputStream],
      [
        'static async DataInputStream openDataInputStream(String) throws IOException',
        openDataInputStream,
      ],
      [
        'static async DataOutputStream openDataOutputStream(String) throws IOException',
        openDataOutputStream,
      ],
    ],
  }),
  bindInterface('javax.microedition.io.Connection', {
    members: ['void close() throws IOException'],
  }),
  bindInterface('javax.microedition.io.InputConnection', {
    interfaces: ['Connection'],
    members: [
      'async InputStream openInputStream() throws IOException',
      'async DataInputStream openDataInputStream() throws IOException',
    ],
  }),
  bindInterface('javax.microedition.io.OutputConnection', {
    interfaces: ['Connection'],
    members: [
      'async OutputStream openOutputStream() throws IOException',
      'async DataOutputStream openDataOutputStream() throws IOException',
    ],
  }),
  bindInterface('javax.microedition.io.StreamConnection', {
    interfaces: ['InputConnection', 'OutputConnection'],
  }),
  bindInterface('javax.microedition.io.ContentConnection', {
    interfaces: ['StreamConnection'],
    members: ['async String getType()', 'async String getEncoding()', 'async long getLength()'],
  }),
  bindInterface('javax.microedition.io.StreamConnectionNotifier', {
    interfaces: ['Connection'],
    members: ['async StreamConnection acceptAndOpen() throws IOException'],
  }),
  bindInterface('javax.microedition.io.Datagram', {
    interfaces: ['DataInput', 'DataOutput'],
    members: [
      'String getAddress()',
      'byte[] getData()',
      'int getLength()',
      'int getOffset()',
      'void setAddress(String) throws IOException',
      'void setAddress(Datagram) as copyAddress',
      'void setData(byte[], int, int)',
      'void setLength(int)',
      'void reset()',
    ],
  }),
  bindInterface('javax.microedition.io.DatagramConnection', {
    interfaces: ['Connection'],
    members: [
      'int getMaximumLength() throws IOException',
      'int getNominalLength() throws IOException',
      'Datagram newDatagram(int) throws IOException',
      'Datagram newDatagram(int, String) throws IOException as newDatagramTo',
      'Datagram newDatagram(byte[], int) throws IOException as wrapDatagram',
      'Datagram newDatagram(byte[], int, String) throws IOException as wrapDatagramTo',
      'async void send(Datagram) throws IOException',
      'async void receive(Datagram) throws IOException',
    ],
  }),
  bindClass('javax.microedition.io.ResourceConnection', ResourceConnection, {
    hidden: true,
    interfaces: ['InputConnection'],
  }),
];

export default { bindings } satisfies ApiPackage;
