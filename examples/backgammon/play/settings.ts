/** Each setting's label and values. The first value is the default. */
export const OPTIONS = {
  level: { label: 'Computer', values: ['Strong', 'Casual'] },
  hints: { label: 'Hints', values: ['On', 'Off'] },
  sound: { label: 'Sound', values: ['On', 'Off'] },
  speed: { label: 'Speed', values: ['Normal', 'Fast'] },
  finish: { label: 'Checkers', values: ['Glossy', 'Matte'] },
} as const;

export type SettingName = keyof typeof OPTIONS;
export const SETTING_NAMES = Object.keys(OPTIONS) as SettingName[];
export type Settings = { [Name in SettingName]: (typeof OPTIONS)[Name]['values'][number] };

/** How long things take, in milliseconds. */
const PACES = {
  Normal: { move: 450, roll: 850, pause: 300, notice: 1300 },
  Fast: { move: 200, roll: 400, pause: 100, notice: 800 },
} as const;

export function paceOf({ speed }: Settings): (typeof PACES)[keyof typeof PACES] {
  return PACES[speed];
}

/** Gives a setting its next value. */
export function cycle(settings: Settings, name: SettingName): void {
  const values: readonly string[] = OPTIONS[name].values;
  const next = values[(values.indexOf(settings[name]) + 1) % values.length];
  Object.assign(settings, { [name]: next });
}
