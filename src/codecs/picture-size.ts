import { viewOf } from '../common/bytes.ts';
import type { Picture } from './picture.ts';

type Size = Pick<Picture, 'width' | 'height'>;

const PNG_START = 0x89504e47;
const PNG_SIZE_OFFSET = 16;
/** Enough to tell the size of a PNG. */
export const PNG_HEAD_BYTES = 24;
const JPEG_START = 0xffd8;
/** The markers of a baseline, an extended and a progressive frame. */
const JPEG_FRAMES = [0xffc0, 0xffc1, 0xffc2];
const JPEG_FRAME_HEAD_BYTES = 9;

/** The size that the first bytes of a PNG or JPEG file claim. */
export function pictureSizeOf(head: Uint8Array): Size | undefined {
  if (head.length < PNG_HEAD_BYTES) return undefined;
  const view = viewOf(head);
  if (view.getUint16(0) === JPEG_START) return jpegSize(view);
  if (view.getUint32(0) !== PNG_START) return undefined;
  return { width: view.getUint32(PNG_SIZE_OFFSET), height: view.getUint32(PNG_SIZE_OFFSET + 4) };
}

function jpegSize(view: DataView): Size | undefined {
  const end = view.byteLength - JPEG_FRAME_HEAD_BYTES;
  for (let segment = 2; segment <= end; segment += 2 + view.getUint16(segment + 2)) {
    if (JPEG_FRAMES.includes(view.getUint16(segment))) {
      return { width: view.getUint16(segment + 7), height: view.getUint16(segment + 5) };
    }
  }
  return undefined;
}
