import { bindClass, bindInterface, type Binding } from '../../vm/binding/binding.ts';
import { ByteArrayInputStream } from './byte-array-input-stream.ts';
import { ByteArrayOutputStream } from './byte-array-output-stream.ts';
import { DataInputStream } from './data-input-stream.ts';
import { DataOutputStream } from './data-output-stream.ts';
import { InputStream } from './input-stream.ts';
import { OutputStream } from './output-stream.ts';

const DATA_READS = [
  'boolean readBoolean() throws IOException',
  'byte readByte() throws IOException',
  'int readUnsignedByte() throws IOException',
  'short readShort() throws IOException',
  'int readUnsignedShort() throws IOException',
  'char readChar() throws IOException',
  'int readInt() throws IOException',
  'bigint readLong() throws IOException',
  'float readFloat() throws IOException',
  'double readDouble() throws IOException',
  'String readUTF() throws IOException',
  'void readFully(byte[]) throws IOException',
  'void readFully(byte[], int, int) throws IOException as readFullyInto',
  'int skipBytes(int) throws IOException',
];

const DATA_WRITES = [
  'void writeBoolean(boolean) throws IOException',
  'void writeByte(int) throws IOException',
  'void writeShort(int) throws IOException',
  'void writeChar(int) throws IOException',
  'void writeChars(String) throws IOException',
  'void writeInt(int) throws IOException',
  'void writeLong(bigint) throws IOException',
  'void writeFloat(float) throws IOException',
  'void writeDouble(double) throws IOException',
  'void writeUTF(String) throws IOException',
];

/** What `InputStream` and `DataInputStream` both declare, besides their reads. */
const STREAM_CONTROLS = [
  'overridable long skip(long) throws IOException',
  'overridable int available() throws IOException',
  'overridable void close() throws IOException',
  'overridable void mark(int)',
  'overridable void reset() throws IOException',
  'overridable boolean markSupported()',
];

/** What `OutputStream` and `DataOutputStream` both declare, besides the write of one byte. */
const SINK_METHODS = [
  'overridable void write(byte[], int, int) throws IOException as writeFrom',
  'overridable void flush() throws IOException',
  'overridable void close() throws IOException',
];

export const streamBindings: Binding[] = [
  bindClass('java.io.InputStream', InputStream, {
    modifier: 'abstract',
    members: [
      'InputStream()',
      'abstract int read() throws IOException',
      'int read(byte[]) throws IOException as readBytes',
      'overridable int read(byte[], int, int) throws IOException as readInto',
      ...STREAM_CONTROLS,
    ],
  }),
  bindClass('java.io.ByteArrayInputStream', ByteArrayInputStream, {
    members: [
      'protected byte[] buf',
      'protected int pos',
      'protected int count',
      'protected int mark as markedPos',
      'ByteArrayInputStream(byte[])',
      'ByteArrayInputStream(byte[], int, int)',
      'overridable int read()',
      'overridable int read(byte[], int, int) as readInto',
      'overridable long skip(long)',
      'overridable int available()',
      'overridable void close() throws IOException',
      'overridable void mark(int)',
      'overridable void reset()',
      'overridable boolean markSupported()',
    ],
  }),
  bindInterface('java.io.DataInput', { members: DATA_READS }),
  bindClass('java.io.DataInputStream', DataInputStream, {
    interfaces: ['DataInput'],
    members: [
      'protected InputStream in',
      'DataInputStream(InputStream)',
      'overridable int read() throws IOException',
      'final int read(byte[]) throws IOException as readBytes',
      'final int read(byte[], int, int) throws IOException as readInto',
      'static final String readUTF(DataInput) throws IOException',
      ...DATA_READS.map((member) => `final ${member}`),
      ...STREAM_CONTROLS,
    ],
  }),

  bindClass('java.io.OutputStream', OutputStream, {
    modifier: 'abstract',
    members: [
      'OutputStream()',
      'abstract void write(int) throws IOException',
      'overridable void write(byte[]) throws IOException as writeBytes',
      ...SINK_METHODS,
    ],
  }),
  bindClass('java.io.ByteArrayOutputStream', ByteArrayOutputStream, {
    members: [
      'protected byte[] buf',
      'protected int count',
      'ByteArrayOutputStream()',
      'ByteArrayOutputStream(int)',
      'overridable void write(int)',
      'overridable void write(byte[], int, int) as writeFrom',
      'overridable void close() throws IOException',
      'void reset()',
      'int size()',
      'byte[] toByteArray()',
      'overridable String toString()',
    ],
  }),
  bindInterface('java.io.DataOutput', {
    members: [
      'void write(int) throws IOException',
      'void write(byte[]) throws IOException as writeBytes',
      'void write(byte[], int, int) throws IOException as writeFrom',
      ...DATA_WRITES,
    ],
  }),
  bindClass('java.io.DataOutputStream', DataOutputStream, {
    interfaces: ['DataOutput'],
    members: [
      'protected OutputStream out',
      'DataOutputStream(OutputStream)',
      'overridable void write(int) throws IOException',
      ...SINK_METHODS,
      ...DATA_WRITES.map((member) => `final ${member}`),
    ],
  }),
];
