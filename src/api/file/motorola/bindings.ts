import { bindClass, type Binding, bindInterface } from '../../../vm/binding/binding.ts';
import { COMMON_MEMBERS, STREAM_CONNECTION, VOID_MEMBERS } from '../declarations.ts';
import { IdenConnection } from './iden-connection.ts';
import { MotorolaFileConnection, MotorolaFileSystemRegistry } from './motorola-file-connection.ts';

export const motorolaBindings: readonly Binding[] = [
  // Apps were compiled against both forms. Java source could not choose between them, so one is hidden.
  bindInterface('com.motorola.io.VoidFileOperations', { hidden: true, members: VOID_MEMBERS }),
  bindInterface('com.motorola.io.FileConnection', {
    interfaces: [STREAM_CONNECTION, 'VoidFileOperations'],
    members: [
      ...COMMON_MEMBERS,
      'boolean create() as tryCreate',
      'boolean mkdir() as tryMkdir',
      'boolean delete() as tryDelete',
      'boolean rename(String) as tryRename',
      'String[] list() throws IOException as listPaths',
      'boolean isHidden() throws IOException',
      'boolean canRead() throws IOException',
      'boolean canWrite() throws IOException',
      'void setWriteable(boolean) throws IOException',
      'void close() throws IOException',
    ],
  }),
  bindClass('com.motorola.io.FileConnectionImpl', MotorolaFileConnection, {
    hidden: true,
    interfaces: [
      'javax.microedition.io.file.FileConnection',
      'com.siemens.mp.io.file.FileConnection',
      'com.motorola.io.FileConnection',
    ],
  }),
  bindClass('com.motorola.io.FileSystemRegistry', MotorolaFileSystemRegistry, {
    members: ['static String[] listRoots()'],
  }),
  bindClass('com.motorola.iden.FileStreamConnection', IdenConnection, {
    hidden: true,
    interfaces: [STREAM_CONNECTION],
  }),
];
