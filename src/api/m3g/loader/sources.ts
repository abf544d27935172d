// Where the loader's bytes come from: the app's own files, or a URI that `Connector` can open.
import { IOException } from '../../../vm/runtime/exceptions.ts';
import { blockOn, canBlock, once } from '../../../vm/runtime/replay.ts';
import { openInputStream } from '../../connector/open.ts';
import type { InputStream } from '../../io/input-stream.ts';
import { openResource } from '../../io/resources.ts';

/** A scheme and any host. */
const ORIGIN = /^[a-z][a-z0-9+.-]*:(\/\/[^/]*)?/i;

/** The full name of a file that `referrer` names. Without one, names start at the app's root. */
export function resolveName(name: string, referrer = '/'): string {
  if (ORIGIN.test(name)) return name;
  if (name.startsWith('/')) return (ORIGIN.exec(referrer)?.[0] ?? '') + name;
  return referrer.slice(0, referrer.lastIndexOf('/') + 1) + name;
}

/** May block. The load is then replayed, and finds the files that it already has in its journal. */
export function fetchFile(name: string): Uint8Array {
  return once(() => {
    const stream = ORIGIN.test(name) ? connectTo(name) : once(() => openResource(name));
    if (stream === null) throw new IOException('There is no such file');
    const bytes = once(() => stream.readAll());
    stream.close();
    return bytes;
  });
}

function connectTo(uri: string): InputStream {
  if (!canBlock()) {
    throw new IOException('A TypeScript app cannot wait here: fetch the bytes, and load those');
  }
  const opening = once(() => openInputStream(uri));
  return opening instanceof Promise ? blockOn(() => opening) : opening;
}
