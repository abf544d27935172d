export const PERMISSION_KINDS = ['camera', 'microphone', 'network', 'platformRequest'] as const;

export type PermissionKind = (typeof PERMISSION_KINDS)[number];

/** What the user lets one app do. */
export interface PermissionPort {
  /** The standing answer, or `undefined` if the user would have to be asked. */
  answerFor(kind: PermissionKind): boolean | undefined;
  /**
   * The app wants to do it now. A standing answer comes at once. `subject` is a host or a link, for
   * the question to show; it is the app's text, and untrusted.
   */
  request(kind: PermissionKind, subject?: string): boolean | Promise<boolean>;
}

/** Allows these and refuses the rest, without ever asking. */
export function createFixedPermissions(allowed: readonly PermissionKind[]): PermissionPort {
  const answerFor = (kind: PermissionKind): boolean => allowed.includes(kind);
  return { answerFor, request: answerFor };
}
