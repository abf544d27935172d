import { registerLoader } from './protocols.ts';

export type {
  Connection,
  ContentConnection,
  InputConnection,
  OutputConnection,
  StreamConnection,
} from './connections.ts';
export { Connector } from './connector.ts';
export { ConnectionNotFoundException } from './exceptions.ts';

// A TypeScript app may import only the types of these. A jar's packages load before it starts.
registerLoader(['file'], () => import('../file/protocol.ts'));
registerLoader(['sensor'], () => import('../sensor/protocol.ts'));
