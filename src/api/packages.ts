import type { ApiPackage } from '../vm/binding/binding.ts';

interface PackageEntry {
  /** A jar that mentions a class or locator with one of these prefixes needs the package. */
  readonly triggers: 'always' | readonly string[];
  readonly needs?: readonly string[];
  load(): Promise<{ default: ApiPackage }>;
}

/** How the names of the classes in `lcdui/form-bindings.ts` begin. */
const FORM_NAMES =
  'Alert Choice CustomItem DateField Form Gauge ImageItem Item List Screen Spacer StringItem Text';

const PACKAGES: Readonly<Record<string, PackageEntry>> = {
  lang: { triggers: 'always', load: () => import('./lang/bindings.ts') },
  util: { triggers: 'always', load: () => import('./util/bindings.ts') },
  io: { triggers: 'always', load: () => import('./io/bindings.ts') },
  midlet: { triggers: 'always', load: () => import('./midlet/bindings.ts') },
  graphics: { triggers: 'always', load: () => import('./graphics/bindings.ts') },
  lcdui: { triggers: 'always', load: () => import('./lcdui/bindings.ts') },
  forms: {
    triggers: FORM_NAMES.split(' ').map((name) => `javax/microedition/lcdui/${name}`),
    load: () => import('./lcdui/form-bindings.ts'),
  },
  game: { triggers: ['javax/microedition/lcdui/game/'], load: () => import('./game/bindings.ts') },
  rms: { triggers: ['javax/microedition/rms/'], load: () => import('./rms/bindings.ts') },
  connector: {
    triggers: ['javax/microedition/io/', 'javax/microedition/pki/'],
    load: () => import('./connector/bindings.ts'),
  },
  network: {
    triggers: ['javax/microedition/io/', 'javax/microedition/pki/'],
    needs: ['connector'],
    load: () => import('./network/bindings.ts'),
  },
  file: {
    triggers: [
      'javax/microedition/io/file/',
      'file:',
      'fileconn/dir/',
      'com/motorola/io/',
      'com/siemens/',
    ],
    needs: ['connector'],
    load: () => import('./file/bindings.ts'),
  },
  m3g: {
    triggers: ['javax/microedition/m3g/'],
    needs: ['connector'],
    load: () => import('./m3g/bindings.ts'),
  },
  media: {
    triggers: ['javax/microedition/media/', 'com/nokia/mid/sound/', 'com/samsung/', 'com/siemens/'],
    needs: ['connector'],
    load: () => import('./media/bindings.ts'),
  },
  sensor: {
    triggers: ['javax/microedition/sensor/', 'sensor:', 'com/nokia/mid/ui/orientation/'],
    needs: ['connector'],
    load: () => import('./sensor/bindings.ts'),
  },
  messaging: {
    triggers: ['javax/wireless/messaging/', 'sms://', 'mms://'],
    needs: ['network'],
    load: () => import('./messaging/bindings.ts'),
  },
  nokia: { triggers: ['com/nokia/'], load: () => import('./nokia/bindings.ts') },
  siemens: {
    triggers: ['com/siemens/'],
    needs: ['game', 'connector', 'media'],
    load: () => import('./siemens/bindings.ts'),
  },
  samsung: {
    triggers: ['com/samsung/', 'com/immersion/'],
    load: () => import('./samsung/bindings.ts'),
  },
  motorola: { triggers: ['com/motorola/'], load: () => import('./motorola/bindings.ts') },
};

export const ALL_PACKAGES: readonly string[] = Object.keys(PACKAGES);

/** The packages for a jar, given the class names and strings in its constant pools. */
export function packagesFor(mentions: Iterable<string>): string[] {
  // `Class.forName` spells its names with dots.
  const text = `\n${[...mentions].join('\n').replaceAll('.', '/')}`;
  const chosen = new Set<string>();
  const choose = (name: string): void => {
    chosen.add(name);
    PACKAGES[name]?.needs?.forEach(choose);
  };

  for (const [name, { triggers }] of Object.entries(PACKAGES)) {
    if (triggers === 'always' || triggers.some((prefix) => text.includes(prefix))) choose(name);
  }
  return ALL_PACKAGES.filter((name) => chosen.has(name));
}

export async function loadPackages(names: readonly string[]): Promise<ApiPackage[]> {
  const entries = Object.entries(PACKAGES).filter(([name]) => names.includes(name));
  const modules = await Promise.all(entries.map(([, entry]) => entry.load()));
  return modules.map((module) => module.default);
}
