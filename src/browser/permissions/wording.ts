import type { PermissionKind } from '../../device/ports/permissions.ts';

export const WORDING: Readonly<Record<PermissionKind, { title: string; deed: string }>> = {
  camera: { title: 'Camera', deed: 'use the camera' },
  microphone: { title: 'Microphone', deed: 'use the microphone' },
  network: { title: 'Network', deed: 'use the network' },
  platformRequest: { title: 'Links', deed: 'offer you links' },
};
