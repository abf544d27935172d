import { REPEATABLE } from '../automation/page-phone.ts';
import { requireProfile } from '../device/profiles/index.ts';
import { requireScreenSize } from '../browser/phone-choice.ts';
import { requireRelayAddress } from '../browser/network/relay-address.ts';
import { PERMISSION_KINDS, type PermissionKind } from '../device/ports/permissions.ts';
import type { RemoteOptions } from '../player/remote/protocol.ts';
import { RefusalError } from '../suite/suite.ts';
import type { TimedInput } from '../api/launch/timed-input.ts';
import { onlyApp, parseCommand, wholeNumber } from './command.ts';
import { parseKeyScript } from './key-script.ts';

const DEFAULT_DURATION_MS = 10_000;

export interface RunOptions {
  readonly app: string;
  readonly duration: number;
  readonly keys: readonly TimedInput[];
  readonly phone: RemoteOptions;
  /** Whether the app's requests may leave the browser. */
  readonly hasNetwork: boolean;
  readonly screenshot: string | undefined;
  readonly report: string | undefined;
  readonly data: string | undefined;
  readonly saveState: string | undefined;
  readonly loadState: string | undefined;
}

function clockOptions(clock: string): RemoteOptions {
  if (clock === 'virtual') return REPEATABLE;
  // The real clock is for measuring, so nothing holds frames back.
  if (clock === 'real') return { clock, frameInterval: 0 };
  throw new RefusalError(`--clock must be virtual or real, not "${clock}".`);
}

function parsePermission(name: string): PermissionKind {
  const kind = PERMISSION_KINDS.find((known) => known.toLowerCase() === name.trim().toLowerCase());
  if (kind !== undefined) return kind;
  throw new RefusalError(`--allow takes ${PERMISSION_KINDS.join(', ')}, not "${name}".`);
}

function parsePermissions(lists: string[] = []): PermissionKind[] {
  return lists.flatMap((list) => list.split(',')).map(parsePermission);
}

/** Checks all that can be checked before a browser is started. */
export function parseRunOptions(args: string[]): RunOptions {
  const text = { type: 'string' } as const;
  const { values, positionals } = parseCommand(args, {
    for: text,
    clock: text,
    keys: text,
    screenshot: text,
    screen: text,
    profile: text,
    midlet: text,
    data: text,
    report: text,
    allow: { ...text, multiple: true },
    relay: text,
    'save-state': text,
    'load-state': text,
  });
  const { screen, profile, midlet, relay, screenshot, report, data } = values;
  if (screen !== undefined) requireScreenSize(screen);
  if (profile !== undefined) requireProfile(profile);
  const allowed = parsePermissions(values.allow);
  const hasNetwork = allowed.includes('network');
  if (relay !== undefined && !hasNetwork) throw new RefusalError('--relay needs --allow network.');

  return {
    app: onlyApp(positionals),
    duration: values.for === undefined ? DEFAULT_DURATION_MS : wholeNumber('--for', values.for),
    keys: parseKeyScript(values.keys ?? ''),
    phone: {
      ...clockOptions(values.clock ?? 'virtual'),
      // An app may always try the network: many survive a failed request, and not a refusal.
      allow: [...allowed, 'network'],
      relay: relay === undefined ? undefined : requireRelayAddress(relay),
      screen,
      profile,
      midlet: midlet === undefined ? undefined : wholeNumber('--midlet', midlet),
    },
    hasNetwork,
    screenshot,
    report,
    data,
    saveState: values['save-state'],
    loadState: values['load-state'],
  };
}
