import { IOException } from '../../vm/runtime/exceptions.ts';

export { IOException };
export class EOFException extends IOException {}
export class UnsupportedEncodingException extends IOException {}
export class UTFDataFormatException extends IOException {}

export class InterruptedIOException extends IOException {
  bytesTransferred = 0;
}

/** For the methods that answer `false` where others throw an `IOException`. */
export function succeeds(action: () => void): boolean {
  try {
    action();
    return true;
  } catch (error) {
    if (error instanceof IOException) return false;
    throw error;
  }
}
