export { ByteArrayInputStream } from './byte-array-input-stream.ts';
export { ByteArrayOutputStream } from './byte-array-output-stream.ts';
export type { Bytes } from './bytes.ts';
export { DataInputStream } from './data-input-stream.ts';
export { DataOutputStream } from './data-output-stream.ts';
export {
  EOFException,
  InterruptedIOException,
  IOException,
  UnsupportedEncodingException,
  UTFDataFormatException,
} from './exceptions.ts';
export { InputStream } from './input-stream.ts';
export { InputStreamReader } from './input-stream-reader.ts';
export { OutputStream } from './output-stream.ts';
export { OutputStreamWriter } from './output-stream-writer.ts';
export { openResource } from './resources.ts';
