import { findEncoding, type Encoding } from '../../codecs/text.ts';
import { currentDevice } from '../../device/current-device.ts';
import { requireNonNull } from '../lang/checks.ts';
import { UnsupportedEncodingException } from './exceptions.ts';

export function encodingNamed(name: string | null): Encoding {
  const encoding = findEncoding(requireNonNull(name));
  if (encoding === undefined) throw new UnsupportedEncodingException(name);
  return encoding;
}

export function defaultEncodingName(): string {
  return currentDevice().profile.properties['microedition.encoding'] ?? 'ISO-8859-1';
}

export function defaultEncoding(): Encoding {
  return encodingNamed(defaultEncodingName());
}
