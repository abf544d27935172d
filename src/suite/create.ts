import { normalisePath, PathIndex } from './paths.ts';
import type { Suite } from './suite.ts';

export const DEFAULT_VENDOR = 'Unknown';
export const DEFAULT_VERSION = '1.0';

export interface SuiteValues {
  readonly name: string;
  readonly vendor?: string;
  readonly version?: string;
  /** The path of the icon among `files`. */
  readonly icon?: string;
  /** What `getAppProperty` gives, beside the name, vendor and version. */
  readonly attributes?: Readonly<Record<string, string>>;
  readonly files?: Readonly<Record<string, Uint8Array>>;
}

/** The suite of an app that has no jar. Its one MIDlet has no Java class. */
export function createSuite(values: SuiteValues): Suite {
  const { name, vendor = DEFAULT_VENDOR, version = DEFAULT_VERSION } = values;
  const icon = values.icon === undefined ? undefined : normalisePath(values.icon);
  const files = new PathIndex(Object.entries(values.files ?? {}));
  const identity = { 'MIDlet-Name': name, 'MIDlet-Vendor': vendor, 'MIDlet-Version': version };
  return {
    name,
    vendor,
    version,
    fileName: '',
    midlets: [{ name, icon, className: '' }],
    attributes: new Map(Object.entries({ ...values.attributes, ...identity })),
    paths: files.paths(),
    read: (path) => files.find(path),
  };
}
