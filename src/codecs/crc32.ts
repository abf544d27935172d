import { viewOf } from '../common/bytes.ts';

const POLYNOMIAL = 0xedb88320;

const TABLE = new Int32Array(256).map((_, byte) => {
  let crc = byte;
  for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? POLYNOMIAL : 0);
  return crc;
});

/** What each byte adds when one, two and three more bytes follow it. */
const advance = (table: Int32Array): Int32Array =>
  table.map((crc) => (crc >>> 8) ^ TABLE[crc & 0xff]!);
const BEFORE_ONE = advance(TABLE);
const BEFORE_TWO = advance(BEFORE_ONE);
const BEFORE_THREE = advance(BEFORE_TWO);

/** The checksum of PNG and zip, unsigned. */
export function crc32(bytes: Uint8Array): number {
  const view = viewOf(bytes);
  let crc = -1;
  let index = 0;
  for (; index + 4 <= bytes.length; index += 4) {
    const word = crc ^ view.getInt32(index, true);
    crc =
      BEFORE_THREE[word & 0xff]! ^
      BEFORE_TWO[(word >>> 8) & 0xff]! ^
      BEFORE_ONE[(word >>> 16) & 0xff]! ^
      TABLE[word >>> 24]!;
  }
  for (; index < bytes.length; index++) crc = (crc >>> 8) ^ TABLE[(crc ^ bytes[index]!) & 0xff]!;
  return ~crc >>> 0;
}
