// The members that the three `FileConnection` interfaces have in common.

/** In all three. */
export const COMMON_MEMBERS: readonly string[] = [
  'InputStream openInputStream() throws IOException',
  'OutputStream openOutputStream() throws IOException',
  'DataInputStream openDataInputStream() throws IOException',
  'DataOutputStream openDataOutputStream() throws IOException',
  'boolean exists()',
  'boolean isDirectory()',
  'long lastModified()',
  'long fileSize() throws IOException',
  'long directorySize(boolean) throws IOException',
  'long totalSize()',
  'long availableSize()',
  'long usedSize()',
  'void setHidden(boolean) throws IOException',
  'void setReadable(boolean) throws IOException',
  'String getPath()',
  'String getURL()',
];

/** Motorola's interface is also found with `boolean` results for these. */
export const VOID_MEMBERS: readonly string[] = [
  'void create() throws IOException',
  'void mkdir() throws IOException',
  'void delete() throws IOException',
  'void rename(String) throws IOException',
];

/** In JSR 75's, and in the copy of it that Siemens shipped first. */
export const STANDARD_MEMBERS: readonly string[] = [
  ...COMMON_MEMBERS,
  ...VOID_MEMBERS,
  'OutputStream openOutputStream(long) throws IOException as openOutputStreamAt',
  'boolean isOpen()',
  'boolean isHidden()',
  'boolean canRead()',
  'boolean canWrite()',
  'Enumeration list() throws IOException',
  'Enumeration list(String, boolean) throws IOException as listMatching',
  'void setWritable(boolean) throws IOException',
  'void truncate(long) throws IOException',
  'void setFileConnection(String) throws IOException',
  'String getName()',
];

export const STREAM_CONNECTION = 'javax.microedition.io.StreamConnection';
