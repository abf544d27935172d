import type { KeyName } from './keys.ts';

export interface ScreenSize {
  readonly width: number;
  readonly height: number;
}

/** One kind of phone, as data. */
export interface Profile {
  /** What `--profile` takes. */
  readonly name: string;
  /** What people call it. */
  readonly title: string;
  /** The usual size first. */
  readonly screens: readonly [ScreenSize, ...ScreenSize[]];
  readonly keyCodes: Readonly<Record<KeyName, number>>;
  readonly hasPointer: boolean;
  /** Multiplies the font sizes, which otherwise follow the screen size. */
  readonly fontScale: number;
  /** What `System.getProperty` gives, `microedition.encoding` and `fileconn.dir.*` among them. */
  readonly properties: Readonly<Record<string, string>>;
  /** The makers' packages that an app finds when it probes, each ending in a dot. It can link to all. */
  readonly makerPackages: readonly string[];
  /** The roots of the file system, each ending in a slash: the phone's own, then the memory card. */
  readonly fileRoots: readonly string[];
}
