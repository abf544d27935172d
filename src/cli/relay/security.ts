import { isIP, type Socket } from 'node:net';
import { checkServerIdentity, TLSSocket, type ConnectionOptions } from 'node:tls';
import type { SecurityFacts } from '../../device/ports/network.ts';

/** Signature algorithms, by their object identifiers in DER. */
const ALGORITHMS: readonly (readonly [hex: string, name: string])[] = [
  ['06092a864886f70d010105', 'SHA1withRSA'],
  ['06092a864886f70d01010a', 'RSASSA-PSS'],
  ['06092a864886f70d01010b', 'SHA256withRSA'],
  ['06092a864886f70d01010c', 'SHA384withRSA'],
  ['06092a864886f70d01010d', 'SHA512withRSA'],
  ['06082a8648ce3d040302', 'SHA256withECDSA'],
  ['06082a8648ce3d040303', 'SHA384withECDSA'],
  ['06082a8648ce3d040304', 'SHA512withECDSA'],
  ['06032b6570', 'Ed25519'],
];
/** The version, the serial number and the algorithm come first, and fit in this many bytes. */
const PREAMBLE_BYTES = 52;
const VERSION_3 = 'a003020102';

/** The connection goes to an address, and the certificate must be for the name. */
export function tlsOptionsFor(host: string): ConnectionOptions {
  return {
    servername: isIP(host) ? undefined : host,
    checkServerIdentity: (_, certificate) => checkServerIdentity(host, certificate),
  };
}

export function securityOf(socket: Socket): SecurityFacts | undefined {
  const certificate = socket instanceof TLSSocket ? socket.getPeerX509Certificate() : undefined;
  if (!(socket instanceof TLSSocket) || certificate === undefined) return undefined;
  const preamble = certificate.raw.toString('hex', 0, PREAMBLE_BYTES);
  return {
    protocol: socket.getProtocol() ?? '',
    cipherSuite: socket.getCipher().standardName,
    certificate: {
      subject: distinguishedName(certificate.subject),
      issuer: distinguishedName(certificate.issuer),
      version: preamble.includes(VERSION_3) ? '3' : '1',
      signatureAlgorithm: ALGORITHMS.find(([hex]) => preamble.includes(hex))?.[1] ?? 'unknown',
      serialNumber: certificate.serialNumber.replace(/..(?!$)/g, '$&:'),
      notBefore: Date.parse(certificate.validFrom),
      notAfter: Date.parse(certificate.validTo),
    },
  };
}

/** A certificate may have no subject, and name its hosts in an extension alone. */
function distinguishedName(lines: string | undefined): string {
  return lines?.replaceAll('\n', ';') ?? '';
}
