// How much fits in an SMS, from GSM 03.38 and 03.40.
import type { MessageContent } from '../../device/ports/messages.ts';

const SEGMENT_BYTES = 140;
/** The parts of the header that a segment may begin with. */
const HEADER_LENGTH_BYTES = 1;
const PORTS_BYTES = 6;
const CONCATENATION_BYTES = 6;

const GSM_ALPHABET =
  '@£$¥èéùìòÇ\nØø\rÅåΔ_ΦΓΛΩΠΨΣΘΞÆæßÉ !"#¤%&\'()*+,-./0123456789:;<=>?' +
  '¡ABCDEFGHIJKLMNOPQRSTUVWXYZÄÖÑÜ§¿abcdefghijklmnopqrstuvwxyzäöñüà';
/** Each of these takes an escape and a code. */
const GSM_EXTENSIONS = '\f^{}\\[~]|€';

interface Size {
  readonly units: number;
  readonly unitBits: number;
}

export function countSegments(content: MessageContent, hasPorts: boolean): number {
  if (content.type === 'multipart') return 1;
  const { units, unitBits } =
    content.type === 'text'
      ? sizeOfText(content.text ?? '')
      : { units: content.bytes?.length ?? 0, unitBits: 8 };
  const capacity = (headerBytes: number): number => {
    const taken = headerBytes === 0 ? 0 : HEADER_LENGTH_BYTES + headerBytes;
    return Math.floor(((SEGMENT_BYTES - taken) * 8) / unitBits);
  };
  const ports = hasPorts ? PORTS_BYTES : 0;
  return units <= capacity(ports) ? 1 : Math.ceil(units / capacity(ports + CONCATENATION_BYTES));
}

/** Seven bits a character, unless one of them needs UCS-2. */
function sizeOfText(text: string): Size {
  let units = 0;
  for (const character of text) {
    if (GSM_ALPHABET.includes(character)) units += 1;
    else if (GSM_EXTENSIONS.includes(character)) units += 2;
    else return { units: text.length, unitBits: 16 };
  }
  return { units, unitBits: 7 };
}
