// System properties. One that is not here is null, which is how apps learn that an API is absent.

type Properties = Readonly<Record<string, string>>;

/** Well-formed, with a right check digit, and no real phone's. */
export const IMEI = '001234567890127';

export const COMMON_PROPERTIES: Properties = {
  'microedition.configuration': 'CLDC-1.1',
  'microedition.profiles': 'MIDP-2.0',
  'microedition.encoding': 'ISO-8859-1',
  'microedition.locale': 'en-US',
  'microedition.hostname': 'localhost',
  'microedition.m3g.version': '1.1',
  'microedition.sensor.version': '1.2',

  'microedition.io.file.FileConnection.version': '1.0',
  'file.separator': '/',

  'microedition.media.version': '1.1',
  'supports.mixing': 'true',
  'supports.audio.capture': 'true',
  'supports.video.capture': 'true',
  'supports.recording': 'true',
  'audio.encodings': 'encoding=pcm',
  'video.snapshot.encodings': 'encoding=png encoding=jpeg encoding=bmp encoding=gif',

  'wireless.messaging.version': '2.0',
  'wireless.messaging.sms.smsc': '+15555550100',
  'wireless.messaging.mms.mmsc': 'http://mmsc.invalid/',

  'device.imei': IMEI,
  'phone.imei': IMEI,
};

export const NOKIA_PROPERTIES: Properties = {
  'com.nokia.mid.imei': IMEI,
  'com.nokia.IMEI': IMEI,
  'com.nokia.mid.ui.orientation.version': '1.0',
};

/** Where a phone keeps things. Each is a folder's path from its root. */
export interface Folders {
  readonly private: string;
  readonly photos: string;
  readonly videos: string;
  readonly graphics: string;
  readonly tones: string;
  readonly music: string;
  readonly recordings: string;
  readonly memorycard: string;
}

/** The private folder has one place on every phone, so that a change of profile loses no saves. */
export function foldersIn(root: string, home: string, memorycard: string): Folders {
  return {
    private: `${root}Private/`,
    photos: `${home}Images/`,
    videos: `${home}Videos/`,
    graphics: `${home}Graphics/`,
    tones: `${home}Tones/`,
    music: `${home}Music/`,
    recordings: `${home}Recordings/`,
    memorycard,
  };
}

const FOLDER_TITLES: Folders = {
  private: 'Private',
  photos: 'Images',
  videos: 'Video clips',
  graphics: 'Graphics',
  tones: 'Tones',
  music: 'Music',
  recordings: 'Recordings',
  memorycard: 'Memory card',
};

/** The `fileconn.dir.*` properties: each folder's URL and the name to show for it. */
export function folderProperties(folders: Folders): Properties {
  const properties: Record<string, string> = {};
  for (const kind of Object.keys(folders) as (keyof Folders)[]) {
    properties[`fileconn.dir.${kind}`] = `file:///${folders[kind]}`;
    properties[`fileconn.dir.${kind}.name`] = FOLDER_TITLES[kind];
  }
  return properties;
}
