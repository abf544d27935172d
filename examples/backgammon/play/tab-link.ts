import {
  ConnectionNotFoundException,
  Connector,
  type DataOutputStream,
  IOException,
} from 'midlet-gl';
import {
  AsyncDataInput,
  type ServerSocketConnection,
  type SocketConnection,
} from 'midlet-gl/network';
import { type Action, RuleError } from '../rules/game.ts';
import type { Match } from '../rules/match.ts';
import { formatAction, formatMatch, parseAction, parseMatch } from '../rules/notation.ts';
import { BLACK, type Side, WHITE } from '../rules/position.ts';

const PORT = 7447;

/** How much a tab wants White: it keeps the side that it had before the link was lost. */
const CLAIMS = { [BLACK]: 0, none: 1, [WHITE]: 2 } as const;

export interface LinkListener {
  connected(side: Side, match: Match): void;
  /** Resolves when it is ready for the next. A `RuleError` ends the link. */
  received(action: Action): Promise<void>;
  lost(reason: string): void;
}

/**
 * A socket to the game in another tab. The first tab to ask listens. The two agree on their sides,
 * and White sends its saved match. After that each sends its own actions, and checks the other's.
 */
export class TabLink {
  /** What to close, in the order of opening. */
  private readonly opened: { close(): void }[] = [];
  private output: DataOutputStream | undefined;
  private isClosed = false;

  /** Resolves when the link ends. */
  async run(saved: Match, lastSide: Side | undefined, listener: LinkListener): Promise<void> {
    try {
      const joined = await this.join();
      const socket = joined ?? (await this.host());
      const input = this.own(new AsyncDataInput(socket.openInputStream()));
      this.output = this.own(socket.openDataOutputStream());

      const claim = CLAIMS[lastSide ?? 'none'];
      this.output.writeByte(claim);
      const otherClaim = await input.readByte();
      if (claim === otherClaim ? joined === undefined : claim > otherClaim) {
        this.output.writeUTF(formatMatch(saved));
        listener.connected(WHITE, saved);
      } else {
        listener.connected(BLACK, parseMatch(await input.readUTF()));
      }
      while (!this.isClosed) await listener.received(parseAction(await input.readUTF()));
    } catch (error) {
      if (!(error instanceof IOException || error instanceof RuleError)) throw error;
      if (!this.isClosed) listener.lost(this.explain(error));
    } finally {
      this.close();
    }
  }

  send(action: Action): void {
    try {
      this.output?.writeUTF(formatAction(action));
    } catch (error) {
      // The read that is waiting fails too, and tells the listener.
      if (!(error instanceof IOException)) throw error;
    }
  }

  close(): void {
    this.isClosed = true;
    for (const resource of this.opened.splice(0).reverse()) resource.close();
  }

  private async join(): Promise<SocketConnection | undefined> {
    try {
      return this.own(await Connector.open<SocketConnection>(`socket://localhost:${PORT}`));
    } catch (error) {
      if (error instanceof ConnectionNotFoundException) return undefined;
      throw error;
    }
  }

  private async host(): Promise<SocketConnection> {
    const server = this.own(await Connector.open<ServerSocketConnection>(`socket://:${PORT}`));
    const socket = this.own(await server.acceptAndOpen());
    // The port is now free for another pair of players.
    server.close();
    return socket;
  }

  private own<T extends { close(): void }>(resource: T): T {
    this.opened.push(resource);
    if (this.isClosed) throw new IOException('The player has stopped waiting.');
    return resource;
  }

  private explain(error: IOException | RuleError): string {
    if (error instanceof RuleError) return `The other tab broke the rules. ${error.message}`;
    if (this.output === undefined) return `No link could be made. ${error.message}`;
    return 'The other player has left. Connect again to go on with the match.';
  }
}
