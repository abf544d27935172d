import { currentDevice } from '../../device/current-device.ts';
import type { PermissionKind } from '../../device/ports/permissions.ts';
import { SecurityException } from '../../vm/runtime/exceptions.ts';
import type { Awaitable } from '../connector/awaitable.ts';

const DEEDS: Readonly<Record<PermissionKind, string>> = {
  camera: 'use the camera',
  microphone: 'use the microphone',
  network: 'use the network',
  platformRequest: 'open links',
};

/** The permissions that the phone's APIs define. `true` is for those that need no question. */
const NAMED_PERMISSIONS: readonly (readonly [RegExp, PermissionKind | true])[] = [
  [/^javax\.microedition\.io\.Connector\.(https?|socket|ssl|datagram)$/, 'network'],
  [/^javax\.microedition\.io\.Connector\.(serversocket|datagramreceiver|[sm]ms|cbs|sensor)$/, true],
  [/^javax\.microedition\.io\.(Connector\.file\.(read|write)|PushRegistry)$/, true],
  [/^javax\.microedition\.media\.control\.VideoControl\.getSnapshot$/, 'camera'],
  [/^javax\.microedition\.media\.control\.RecordControl$/, 'microphone'],
  [/^javax\.microedition\.sensor\.(Private|Protected)Sensor$/, true],
  [/^javax\.wireless\.messaging\.([sm]ms\.(send|receive)|cbs\.receive)$/, true],
];

function refusalOf(kind: PermissionKind): SecurityException {
  return new SecurityException(`The app is not allowed to ${DEEDS[kind]}.`);
}

/**
 * Does `action` if the user allows it, and throws a `SecurityException` if not. The result is a
 * promise only if the user has to be asked or `action` gives one, so bind the caller as `async`.
 */
export function withPermission<T>(
  kind: PermissionKind,
  action: () => Awaitable<T>,
  subject?: string,
): Awaitable<T> {
  const { host, loop } = currentDevice();
  const proceed = (isAllowed: boolean): Awaitable<T> => {
    if (!isAllowed) throw refusalOf(kind);
    return action();
  };
  const answer = host.permissions?.request(kind, subject) ?? false;
  return answer instanceof Promise ? loop.settle(answer).then(proceed) : proceed(answer);
}

/** `withPermission`, for a caller that awaits the result or has nothing more to do. */
export function requirePermission(kind: PermissionKind, subject?: string): Awaitable<void> {
  return withPermission(kind, () => {}, subject);
}

/** For a permission's name in MIDP: the standing answer, or `undefined` if there is none yet. */
export function answerForName(name: string): boolean | undefined {
  const kind = NAMED_PERMISSIONS.find(([pattern]) => pattern.test(name))?.[1] ?? false;
  if (typeof kind === 'boolean') return kind;
  const { permissions } = currentDevice().host;
  return permissions === undefined ? false : permissions.answerFor(kind);
}
