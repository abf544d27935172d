import {
  type ApiPackage,
  bindClass,
  bindException,
  bindInterface,
} from '../../vm/binding/binding.ts';
import { STANDARD_MEMBERS, STREAM_CONNECTION } from './declarations.ts';
import { ConnectionClosedException, IllegalModeException } from './exceptions.ts';
import { FileInputStream, FileOutputStream } from './file-streams.ts';
import { FileSystemListener, FileSystemRegistry, RootListeners } from './file-system-registry.ts';
import { DriveState } from './layout.ts';
import { motorolaBindings } from './motorola/bindings.ts';
import { IdenHolders } from './motorola/iden-connection.ts';
import './protocol.ts';
import { siemensBindings } from './siemens/bindings.ts';
import { OpenModuleFiles } from './siemens/module-file.ts';
import { OpenFile } from './siemens/open-file.ts';
import { Descriptors } from './siemens/phone-file.ts';

const FILE = 'javax.microedition.io.file';

export default {
  bindings: [
    bindInterface(`${FILE}.FileConnection`, {
      interfaces: [STREAM_CONNECTION],
      members: STANDARD_MEMBERS,
    }),
    bindInterface(`${FILE}.FileSystemListener`, {
      constants: FileSystemListener,
      members: [
        'static final int ROOT_ADDED',
        'static final int ROOT_REMOVED',
        'void rootChanged(int, String)',
      ],
    }),
    bindClass(`${FILE}.FileSystemRegistry`, FileSystemRegistry, {
      members: [
        'static Enumeration listRoots()',
        'static boolean addFileSystemListener(FileSystemListener)',
        'static boolean removeFileSystemListener(FileSystemListener)',
      ],
    }),
    bindClass(`${FILE}.FileInputStream`, FileInputStream, { hidden: true }),
    bindClass(`${FILE}.FileOutputStream`, FileOutputStream, { hidden: true }),
    bindException(`${FILE}.ConnectionClosedException`, ConnectionClosedException),
    bindException(`${FILE}.IllegalModeException`, IllegalModeException),
    ...motorolaBindings,
    ...siemensBindings,
  ],
  stateClasses: {
    'file.DriveState': DriveState,
    'file.RootListeners': RootListeners,
    'file.IdenHolders': IdenHolders,
    'file.Descriptors': Descriptors,
    'file.OpenFile': OpenFile,
    'file.OpenModuleFiles': OpenModuleFiles,
  },
} satisfies ApiPackage;
