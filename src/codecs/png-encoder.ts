import { zlibSync } from 'fflate';
import { filteredRows, type Pixels, wrapPng } from './png-writer.ts';

/** Equal pixels give equal bytes. */
export function encodePng(picture: Pixels): Uint8Array<ArrayBuffer> {
  const { header, rows } = filteredRows(picture);
  return wrapPng(header, zlibSync(rows));
}
