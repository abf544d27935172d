import { bindClass, bindException, type ApiPackage } from '../../vm/binding/binding.ts';
import {
  EOFException,
  InterruptedIOException,
  UnsupportedEncodingException,
  UTFDataFormatException,
} from './exceptions.ts';
import { streamBindings } from './stream-bindings.ts';
import { textBindings } from './text-bindings.ts';

const bindings = [
  ...streamBindings,
  ...textBindings,
  bindException('java.io.EOFException', EOFException),
  bindException('java.io.UnsupportedEncodingException', UnsupportedEncodingException),
  bindException('java.io.UTFDataFormatException', UTFDataFormatException),
  bindClass('java.io.InterruptedIOException', InterruptedIOException, {
    members: ['int bytesTransferred', 'InterruptedIOException()', 'InterruptedIOException(String)'],
  }),
];

export default { bindings } satisfies ApiPackage;
