import { IOException } from '../../vm/runtime/exceptions.ts';

export { IOException };
export class EOFException extends IOException {}
export class UnsupportedEncodingException extends IOException {}
export class UTFDataFormatException extends IOException {}

export class InterruptedIOException extends IOException {
  bytesTransferred = 0;
}
