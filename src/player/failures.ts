/** Puts what went wrong into plain words. */
import type { Device } from '../device/device.ts';
import { RefusalError } from '../suite/suite.ts';

/** The detail of the player's `error` event. */
export interface Failure {
  /** What happened and what to try, for the user. */
  readonly message: string;
  /** For a bug report: the app, the phone, the stack trace and any missing API. */
  readonly report: string;
  /** True if the app could not start. Otherwise it may well go on. */
  readonly fatal: boolean;
}

/** The names that people know APIs by. The first match counts. */
const API_NAMES: readonly (readonly [prefix: string, name: string])[] = [
  ['com.mascotcapsule.', 'Mascot Capsule 3D'],
  ['javax.bluetooth.', 'Bluetooth (JSR 82)'],
  ['javax.obex.', 'OBEX (JSR 82)'],
  ['javax.microedition.pim.', 'the address book (JSR 75)'],
  ['javax.microedition.location.', 'Location (JSR 179)'],
  ['javax.microedition.m2g.', 'Scalable 2D Graphics (JSR 226)'],
  ['javax.microedition.khronos.', 'OpenGL ES (JSR 239)'],
  ['javax.microedition.amms.', 'Advanced Multimedia (JSR 234)'],
  ['org.w3c.dom.', 'Scalable 2D Graphics (JSR 226)'],
  ['java.nio.', 'OpenGL ES (JSR 239)'],
  ['javax.microedition.payment.', 'Payment (JSR 229)'],
  ['javax.xml.', 'Web Services (JSR 172)'],
  ['org.xml.sax.', 'Web Services (JSR 172)'],
  ['javax.microedition.xml.', 'Web Services (JSR 172)'],
  ['java.rmi.', 'Web Services (JSR 172)'],
  ['java.security.', 'Security and Trust Services (JSR 177)'],
  ['javax.crypto.', 'Security and Trust Services (JSR 177)'],
  ['javax.microedition.apdu.', 'Security and Trust Services (JSR 177)'],
  ['javax.microedition.securityservice.', 'Security and Trust Services (JSR 177)'],
  ['javax.microedition.sip.', 'SIP (JSR 180)'],
  ['javax.microedition.content.', 'Content Handlers (JSR 211)'],
  ['javax.microedition.global.', 'Internationalization (JSR 238)'],
  ['javax.microedition.contactless.', 'Contactless Communication (JSR 257)'],
  ['com.nokia.mid.m3d.', "Nokia's early 3D API"],
  ['com.nokia.mid.payment.', "Nokia's in-app purchase"],
  ['com.nokia.maps.', 'Nokia Maps'],
  ['com.motorola.game.', "Motorola's game API"],
  ['com.motorola.graphics.j3d.', 'Mascot Capsule 3D'],
  ['com.motorola.iden.micro3d.', 'Mascot Capsule 3D'],
  ['com.sonyericsson.capuchin.', 'Capuchin Flash'],
  ['com.sprintpcs.', "Sprint's media API"],
  ['mmpp.', "LG's MMPP"],
  ['org.kwis.', 'WIPI'],
  ['com.nttdocomo.', 'DoJa'],
  ['com.vodafone.', 'Vodafone VSCL'],
  ['com.jblend.', 'JBlend'],
  ['net.rim.', 'the BlackBerry API'],
  ['com.skt.', 'SK-VM'],
  ['com.xce.', 'SK-VM'],
];

const MAX_NAMES = 3;

/** The well-known API that a class or member belongs to, if any. */
export function apiNameOf(missing: string): string | undefined {
  const dotted = missing.replaceAll('/', '.');
  return API_NAMES.find(([prefix]) => dotted.startsWith(prefix))?.[1];
}

/** Not by `Intl.ListFormat`, whose first use stalls a playing app for several frames. */
function listInWords(names: readonly string[]): string {
  if (names.length <= 2) return names.join(' and ');
  return `${names.slice(0, -1).join(', ')}, and ${names.at(-1)}`;
}

export function describeMissing(missing: readonly string[]): string {
  const names = [...new Set(missing.map((name) => apiNameOf(name) ?? name))];
  return `The app needs ${listInWords(names.slice(-MAX_NAMES))}, which this player does not have.`;
}

function explain(trace: string, missing: readonly string[]): string {
  const [headline = ''] = trace.split('\n', 1);
  // An app that swallows the loss of a whole API fails later, with some other exception.
  const isLinkFailure = /NoClassDef|ClassNotFound|NoSuch(Method|Field)/.test(headline);
  const culprits = isLinkFailure ? missing : missing.filter(apiNameOf);
  if (culprits.length > 0) {
    return `${describeMissing(culprits)} A version made for another phone may work.`;
  }
  if (headline.includes('OutOfMemoryError')) return 'The app ran out of memory.';
  return 'Many apps were made for just one phone, so another profile or screen size may help.';
}

export function failureOfUncaught(trace: string, device: Device): Failure {
  const { suite, profile, screen } = device;
  const missing = [...device.missing];
  const report = [
    `${suite.name} ${suite.version} (${suite.vendor})`,
    `${profile.name}, ${screen.width}x${screen.height}`,
    ...missing.map((name) => `Missing: ${name}`),
    trace,
  ];
  return { message: explain(trace, missing), report: report.join('\n'), fatal: false };
}

/** Nothing, unless the app has reached for a whole API that is not there. */
export function failureOfMissing(device: Device): Failure | undefined {
  const lacksApi = [...device.missing].some((name) => apiNameOf(name) !== undefined);
  return lacksApi ? failureOfUncaught('The app caught the error.', device) : undefined;
}

export function failureToStart(error: unknown): Failure {
  if (error instanceof RefusalError) {
    return { message: error.message, report: error.message, fatal: true };
  }
  const report = error instanceof Error ? (error.stack ?? error.message) : String(error);
  const message = 'The player could not load it. Check the connection, and try again.';
  return { message, report, fatal: true };
}
