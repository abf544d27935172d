import { bindClass, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { JavaObject } from '../../../vm/runtime/java-object.ts';
import { STANDARD_MEMBERS, STREAM_CONNECTION } from '../declarations.ts';
import { FileSystemRegistry } from '../file-system-registry.ts';
import { SiemensModuleFile } from './module-file.ts';
import { SiemensPhoneFile } from './phone-file.ts';

/** A Java class needs a TypeScript class of its own. */
class SiemensFileSystemRegistry extends JavaObject {}

const CONSTANTS = ['static final int INSIDE_STORAGE_PATH', 'static final int OUTSIDE_STORAGE_PATH'];

export const siemensBindings: readonly Binding[] = [
  bindClass('com.siemens.mp.io.File', SiemensPhoneFile, {
    members: [
      ...CONSTANTS,
      'static final String STORAGE_DRIVE',
      'File()',
      'static int checkFileName(String)',
      'static String buildPath(String)',
      'static int exists(String)',
      'static int debugWrite(String, String)',
      'static boolean isDirectory(String) throws IOException',
      'static String[] list(String) throws IOException',
      'static int spaceAvailable() throws IOException',
      'static int delete(String) throws IOException',
      'static int copy(String, String) throws IOException',
      'static int rename(String, String) throws IOException',
      'static void truncate(int, int) throws IOException',
      'int open(String) throws IOException',
      'int close(int) throws IOException',
      'int length(int) throws IOException',
      'int seek(int, int) throws IOException',
      'int read(int, byte[], int, int) throws IOException',
      'int write(int, byte[], int, int) throws IOException',
    ],
  }),
  bindClass('com.siemens.icm.io.File', SiemensModuleFile, {
    members: [
      ...CONSTANTS,
      'File()',
      'static boolean exists(String) throws IOException',
      'static boolean isDirectory(String) throws IOException',
      'static String[] list(String) throws IOException',
      'static String[] list(String, boolean) throws IOException',
      'static boolean mkdir(String) throws IOException',
      'static void delete(String) throws IOException',
      'static void copy(String, String) throws IOException',
      'static void rename(String, String) throws IOException',
      'static void debugWrite(String, String) throws IOException',
      'static char getAttributes(String) throws IOException',
      'static boolean getIsHidden(String) throws IOException',
      'static void setHidden(String, boolean) throws IOException',
      'static boolean getCanRead(String) throws IOException',
      'static void setReadable(String, boolean) throws IOException',
      'static boolean getCanWrite(String) throws IOException',
      'static void setWriteable(String, boolean) throws IOException',
      'static long getLastModified(String) throws IOException',
      'static long getDirectorySize(String) throws IOException',
      'static long getTotalSize(String) throws IOException',
      'static int spaceAvailable() throws IOException',
      'void open(String) throws IOException',
      'boolean isOpen()',
      'void close() throws IOException',
      'int length() throws IOException',
      'int seek(int) throws IOException',
      'int read(byte[], int, int) throws IOException',
      'int write(byte[], int, int) throws IOException',
      'void truncate(int) throws IOException',
      'void truncateFile(int) throws IOException as truncate',
    ],
  }),
  bindInterface('com.siemens.mp.io.file.FileConnection', {
    interfaces: [STREAM_CONNECTION],
    members: STANDARD_MEMBERS,
  }),
  bindInterface('com.siemens.mp.io.file.FileSystemListener'),
  bindClass('com.siemens.mp.io.file.FileSystemRegistry', SiemensFileSystemRegistry, {
    modifier: 'final',
    members: [['static Enumeration listRoots()', () => FileSystemRegistry.listRoots()]],
  }),
];
