import { NetworkError } from '../../device/network/errors.ts';
import { Switchboard, type Subscriber } from '../../device/network/switchboard.ts';
import type { HttpRequest, HttpResponse } from '../../device/ports/network.ts';
import { browserTime } from '../time.ts';
import { joinExchange } from './exchange.ts';
import { fetchForApp } from './fetch.ts';
import { RelayClient } from './relay-client.ts';

export { reserveDeclaredPorts } from '../../device/network/push-urls.ts';

export async function openSwitchboard(
  relayAddress: string | undefined,
  subscriber: () => Subscriber,
): Promise<Switchboard> {
  const relay = relayAddress === undefined ? undefined : new RelayClient(relayAddress);
  const outside = { relay, request: (request: HttpRequest) => sendRequest(request, relay) };
  return new Switchboard({
    exchange: await joinExchange(),
    time: browserTime,
    outside,
    subscriber,
  });
}

/** The relay is the more faithful way, but goes only to the hosts on its list. */
async function sendRequest(
  request: HttpRequest,
  relay: RelayClient | undefined,
): Promise<HttpResponse> {
  if (relay === undefined) return fetchForApp(request);
  try {
    return await relay.request(request);
  } catch (refusal) {
    if (!(refusal instanceof NetworkError) || refusal.kind !== 'unlisted') throw refusal;
    return fetchForApp(request).catch((error: NetworkError) => {
      throw new NetworkError(error.kind, `${error.message} ${refusal.message}`);
    });
  }
}
