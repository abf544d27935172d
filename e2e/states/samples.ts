/**
 * Save states of each format version, with the jars that they belong to. Every later release must
 * open them, so the files never change. Each was made by
 *
 *     midlet-gl run NAME.jar --for 1200 --keys KEYS --save-state NAME.state
 *
 * What `busy` shows depends on when its threads are pre-empted, so it also guards how fuel is counted,
 * on which users' reference pictures of animated apps depend.
 */
export const SAVED_AT_MS = 1200;

export const SAMPLES = [
  { name: 'version-1/busy', kind: '2D', keys: '300:LEFT', laterKeys: ['RIGHT', 'RIGHT'] },
  {
    name: 'version-1/pyramid',
    kind: '3D',
    keys: '200:FIRE,500:FIRE,800:UP',
    laterKeys: ['LEFT', 'UP'],
  },
  {
    name: 'version-1/every-item',
    kind: 'form',
    keys: '200:DOWN,400:FIRE,600:NUM6,800:DOWN',
    laterKeys: ['DOWN', 'FIRE'],
  },
] as const;
