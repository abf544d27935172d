import './protocol.ts';

export { ConnectionClosedException, IllegalModeException } from './exceptions.ts';
export type { FileConnection } from './file-connection.ts';
export { FileSystemListener, FileSystemRegistry } from './file-system-registry.ts';
