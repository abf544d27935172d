import {
  bindClass,
  bindInterface,
  type ApiClass,
  type ApiPackage,
  type Binding,
} from '../../vm/binding/binding.ts';
import { CertificateException } from './certificate-exception.ts';
import { UDPDatagramConnection } from './datagram-connection.ts';
import { UDPDatagram } from './datagram.ts';
import { SecureWebConnection, WebConnection } from './http-connection.ts';
import { HTTP_CONSTANTS } from './http-constants.ts';
import { NetworkInputStream } from './network-input-stream.ts';
import './protocols.ts';
import { Alarms, PushRegistry } from './push-registry.ts';
import { RequestBody } from './request-body.ts';
import { Certificate, SecurityInfo } from './security-info.ts';
import { ServerSocketConnection } from './server-socket-connection.ts';
import { SecureConnection, SocketConnection } from './socket-connection.ts';
import { SocketOutputStream } from './socket-output-stream.ts';

const IO = 'javax.microedition.io';
const PKI = 'javax.microedition.pki';

const LOCAL_END = [
  'String getLocalAddress() throws IOException',
  'int getLocalPort() throws IOException',
];

function byteConstantsOf(type: object): string[] {
  return Object.keys(type).map((name) => `static final byte ${name}`);
}

function bindHidden(name: string, type: ApiClass, ...interfaces: string[]): Binding {
  return bindClass(`${IO}.${name}`, type, { hidden: true, interfaces, imports: [PKI] });
}

const webBindings = [
  bindInterface(`${IO}.HttpConnection`, {
    interfaces: ['ContentConnection'],
    constants: HTTP_CONSTANTS,
    members: [
      ...Object.entries(HTTP_CONSTANTS).map(
        ([name, value]) => `static final ${typeof value === 'string' ? 'String' : 'int'} ${name}`,
      ),
      'String getURL()',
      'String getProtocol()',
      'String getHost()',
      'int getPort()',
      'String getFile()',
      'String getQuery()',
      'String getRef()',
      'String getRequestMethod()',
      'void setRequestMethod(String) throws IOException',
      'String getRequestProperty(String)',
      'void setRequestProperty(String, String) throws IOException',
      'async int getResponseCode() throws IOException',
      'async String getResponseMessage() throws IOException',
      'async String getHeaderField(String) throws IOException',
      'async String getHeaderField(int) throws IOException as getHeaderFieldAt',
      'async String getHeaderFieldKey(int) throws IOException',
      'async int getHeaderFieldInt(String, int) throws IOException',
      'async long getHeaderFieldDate(String, long) throws IOException',
      'async long getDate() throws IOException',
      'async long getExpiration() throws IOException',
      'async long getLastModified() throws IOException',
    ],
  }),
  bindInterface(`${IO}.HttpsConnection`, {
    interfaces: ['HttpConnection'],
    members: ['int getPort()', 'async SecurityInfo getSecurityInfo() throws IOException'],
  }),
  bindHidden('WebConnection', WebConnection, 'HttpConnection'),
  bindHidden('SecureWebConnection', SecureWebConnection, 'HttpsConnection'),
  bindHidden('RequestBody', RequestBody),
];

const socketBindings = [
  bindInterface(`${IO}.SocketConnection`, {
    interfaces: ['StreamConnection'],
    constants: SocketConnection,
    members: [
      ...byteConstantsOf(SocketConnection),
      ...LOCAL_END,
      'String getAddress() throws IOException',
      'int getPort() throws IOException',
      'int getSocketOption(byte) throws IOException',
      'void setSocketOption(byte, int) throws IOException',
    ],
  }),
  bindInterface(`${IO}.SecureConnection`, {
    interfaces: ['SocketConnection'],
    members: ['SecurityInfo getSecurityInfo() throws IOException'],
  }),
  bindInterface(`${IO}.ServerSocketConnection`, {
    interfaces: ['StreamConnectionNotifier'],
    members: LOCAL_END,
  }),
  bindInterface(`${IO}.UDPDatagramConnection`, {
    interfaces: ['DatagramConnection'],
    members: LOCAL_END,
  }),
  // The phone has no serial port, so `comm:` is a protocol that `Connector` does not find.
  bindInterface(`${IO}.CommConnection`, {
    interfaces: ['StreamConnection'],
    members: ['int getBaudRate()', 'int setBaudRate(int)'],
  }),
  bindHidden('Socket', SocketConnection, 'SocketConnection'),
  bindHidden('SecureSocket', SecureConnection, 'SecureConnection'),
  bindHidden('ServerSocket', ServerSocketConnection, 'ServerSocketConnection'),
  bindHidden('DatagramSocket', UDPDatagramConnection, 'UDPDatagramConnection'),
  bindHidden('UDPDatagram', UDPDatagram, 'Datagram'),
  bindHidden('NetworkInputStream', NetworkInputStream),
  bindHidden('SocketOutputStream', SocketOutputStream),
];

const securityBindings = [
  bindInterface(`${IO}.SecurityInfo`, {
    imports: [PKI],
    members: [
      'String getProtocolName()',
      'String getProtocolVersion()',
      'String getCipherSuite()',
      'Certificate getServerCertificate()',
    ],
  }),
  bindInterface(`${PKI}.Certificate`, {
    members: [
      'String getType()',
      'String getVersion()',
      'String getSubject()',
      'String getIssuer()',
      'String getSigAlgName()',
      'String getSerialNumber()',
      'long getNotBefore()',
      'long getNotAfter()',
    ],
  }),
  bindClass(`${PKI}.CertificateException`, CertificateException, {
    members: [
      ...byteConstantsOf(CertificateException),
      'CertificateException(String, Certificate, byte)',
      [
        'CertificateException(Certificate, byte)',
        (certificate: Certificate, reason: number) =>
          new CertificateException(`Certificate fault ${reason}`, certificate, reason),
      ],
      'Certificate getCertificate()',
      'byte getReason()',
    ],
  }),
  bindHidden('ConnectionSecurity', SecurityInfo, 'SecurityInfo'),
  bindHidden('ServerCertificate', Certificate, 'Certificate'),
];

const pushBinding = bindClass(`${IO}.PushRegistry`, PushRegistry, {
  members: [
    'static async void registerConnection(String, String, String) throws ClassNotFoundException, IOException',
    'static async boolean unregisterConnection(String)',
    'static async String[] listConnections(boolean)',
    'static async String getMIDlet(String)',
    'static async String getFilter(String)',
    'static async long registerAlarm(String, long) throws ClassNotFoundException, ConnectionNotFoundException',
  ],
});

export default {
  bindings: [...webBindings, ...socketBindings, ...securityBindings, pushBinding],
  stateClasses: { 'network.Alarms': Alarms },
} satisfies ApiPackage;
