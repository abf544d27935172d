import { RefusalError } from '../../suite/suite.ts';

/** Gives back an address that can be a relay's, and refuses any other. */
export function requireRelayAddress(address: string): string {
  if (/^wss?:\/\//.test(address) && URL.canParse(address)) return address;
  throw new RefusalError(
    `The relay must be the ws:// address that "midlet-gl relay" prints, not "${address}".`,
  );
}
