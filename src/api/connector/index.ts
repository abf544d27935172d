export type {
  Connection,
  ContentConnection,
  InputConnection,
  OutputConnection,
  StreamConnection,
} from './connections.ts';
export { Connector } from './connector.ts';
export { ConnectionNotFoundException } from './exceptions.ts';
