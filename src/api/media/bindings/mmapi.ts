import { bindClass, bindException, bindInterface } from '../../../vm/binding/binding.ts';
import { CapturePlayer } from '../capture/capture-player.ts';
import { ViewfinderItem } from '../capture/viewfinder.ts';
import { ClipPlayer } from '../clip-player.ts';
import { ContentDescriptor, DataSource } from '../data-source.ts';
import { MediaException } from '../exceptions.ts';
import { Manager } from '../manager.ts';
import { SystemTimeBase } from '../time-base.ts';
import {
  bindCommonInterfaces,
  constantsOf,
  MANAGER_MEMBERS,
  MEDIA,
  SIEMENS_MEDIA,
} from './declarations.ts';

const SEEK_TYPES = { NOT_SEEKABLE: 0, SEEKABLE_TO_START: 1, RANDOM_ACCESSIBLE: 2 };
const aPlayer = { hidden: true, interfaces: ['Player', `${SIEMENS_MEDIA}.Player`] };

export const mmapiBindings = [
  ...bindCommonInterfaces(MEDIA),
  bindException(`${MEDIA}.MediaException`, MediaException),
  bindClass(`${MEDIA}.Manager`, Manager, {
    modifier: 'final',
    imports: [`${MEDIA}.protocol`],
    members: MANAGER_MEMBERS,
  }),
  bindClass(`${MEDIA}.ClipPlayer`, ClipPlayer, aPlayer),
  bindClass(`${MEDIA}.CapturePlayer`, CapturePlayer, aPlayer),
  bindClass(`${MEDIA}.ViewfinderItem`, ViewfinderItem, { hidden: true }),
  bindClass(`${MEDIA}.SystemTimeBase`, SystemTimeBase, {
    hidden: true,
    interfaces: ['TimeBase', `${SIEMENS_MEDIA}.TimeBase`],
  }),

  bindClass(`${MEDIA}.protocol.ContentDescriptor`, ContentDescriptor, {
    members: ['ContentDescriptor(String)', 'String getContentType()'],
  }),
  bindClass(`${MEDIA}.protocol.DataSource`, DataSource, {
    modifier: 'abstract',
    interfaces: [`${MEDIA}.Controllable`],
    members: [
      'DataSource(String)',
      'String getLocator()',
      'abstract String getContentType()',
      'abstract void connect() throws IOException',
      'abstract void disconnect()',
      'abstract void start() throws IOException',
      'abstract void stop() throws IOException',
      'abstract SourceStream[] getStreams()',
    ],
  }),
  bindInterface(`${MEDIA}.protocol.SourceStream`, {
    interfaces: [`${MEDIA}.Controllable`],
    constants: SEEK_TYPES,
    members: [
      ...constantsOf('int', Object.keys(SEEK_TYPES)),
      'ContentDescriptor getContentDescriptor()',
      'long getContentLength()',
      'int read(byte[], int, int) throws IOException as readInto',
      'int getTransferSize()',
      'long seek(long) throws IOException',
      'long tell()',
      'int getSeekType()',
    ],
  }),
];
