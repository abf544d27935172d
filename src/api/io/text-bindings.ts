import { bindClass, type Binding, type Member } from '../../vm/binding/binding.ts';
import { once } from '../../vm/runtime/replay.ts';
import { requireNonNull } from '../lang/checks.ts';
import { VALUE_TEXTS } from '../lang/value-texts.ts';
import { ConsoleSink, ConsoleStream } from './console-stream.ts';
import { InputStreamReader } from './input-stream-reader.ts';
import { OutputStreamWriter } from './output-stream-writer.ts';
import { PrintStream } from './print-stream.ts';
import { Reader } from './reader.ts';
import { Writer } from './writer.ts';

const READER_METHODS = [
  'int read() throws IOException',
  'long skip(long) throws IOException',
  'boolean ready() throws IOException',
  'boolean markSupported()',
  'void mark(int) throws IOException',
  'void reset() throws IOException',
];

const WRITER_METHODS = [
  'void write(int) throws IOException as writeChar',
  'overridable void write(String, int, int) throws IOException as writePart',
];

const printMethods = VALUE_TEXTS.flatMap(([type, toText]): Member[] => {
  const textOnce = (value: never): string => once(() => toText(value));
  return [
    [`void print(${type})`, (stream: PrintStream, value: never) => stream.print(textOnce(value))],
    [
      `void println(${type})`,
      (stream: PrintStream, value: never) => stream.println(textOnce(value)),
    ],
  ];
});

export const textBindings: Binding[] = [
  bindClass('java.io.Reader', Reader, {
    modifier: 'abstract',
    members: [
      'protected Object lock',
      'protected Reader()',
      'protected Reader(Object)',
      [
        'int read(char[]) throws IOException',
        (reader: Reader, buffer: Uint16Array) =>
          reader.readInto(buffer, 0, requireNonNull(buffer).length),
      ],
      'abstract int read(char[], int, int) throws IOException as readInto',
      'abstract void close() throws IOException',
      ...READER_METHODS,
    ],
  }),
  bindClass('java.io.InputStreamReader', InputStreamReader, {
    members: [
      'InputStreamReader(InputStream)',
      'InputStreamReader(InputStream, String) throws UnsupportedEncodingException',
      'overridable int read(char[], int, int) throws IOException as readInto',
      'overridable void close() throws IOException',
      ...READER_METHODS,
    ],
  }),

  bindClass('java.io.Writer', Writer, {
    modifier: 'abstract',
    members: [
      'protected Object lock',
      'protected Writer()',
      'protected Writer(Object)',
      'void write(String) throws IOException',
      [
        'void write(char[]) throws IOException',
        (writer: Writer, chars: Uint16Array) =>
          writer.writeFrom(chars, 0, requireNonNull(chars).length),
      ],
      'abstract void write(char[], int, int) throws IOException as writeFrom',
      'abstract void flush() throws IOException',
      'abstract void close() throws IOException',
      ...WRITER_METHODS,
    ],
  }),
  bindClass('java.io.OutputStreamWriter', OutputStreamWriter, {
    members: [
      'OutputStreamWriter(OutputStream)',
      'OutputStreamWriter(OutputStream, String) throws UnsupportedEncodingException',
      'overridable void write(char[], int, int) throws IOException as writeFrom',
      'overridable void flush() throws IOException',
      'overridable void close() throws IOException',
      ...WRITER_METHODS,
    ],
  }),

  bindClass('java.io.PrintStream', PrintStream, {
    members: [
      'PrintStream(OutputStream)',
      'overridable void write(int)',
      'overridable void write(byte[], int, int) as writeFrom',
      'overridable void flush()',
      'overridable void close()',
      'boolean checkError()',
      'protected void setError()',
      'void println()',
      ...printMethods,
    ],
  }),
  bindClass('java.io.ConsoleStream', ConsoleStream, { hidden: true }),
  bindClass('java.io.ConsoleSink', ConsoleSink, { hidden: true }),
];
