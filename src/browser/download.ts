import { RefusalError } from '../suite/suite.ts';

export function fileNameOf(url: URL): string {
  const name = url.pathname.slice(url.pathname.lastIndexOf('/') + 1);
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

export function resolveUrl(address: string | URL, base: string | URL = document.baseURI): URL {
  if (!URL.canParse(address, base)) throw new RefusalError(`"${address}" is not a valid address.`);
  return new URL(address, base);
}

/** Fetches a file whole, or says in a sentence why it could not. */
export async function download(url: URL): Promise<Uint8Array<ArrayBuffer>> {
  return new Uint8Array(await fetchBody(url, (response) => response.arrayBuffer()));
}

/** Like `download`, for a large file whose bytes the page's thread need not handle. */
export function downloadBlob(url: URL): Promise<Blob> {
  return fetchBody(url, (response) => response.blob());
}

async function fetchBody<T>(url: URL, read: (response: Response) => Promise<T>): Promise<T> {
  let cause = 'there is no connection, or its server does not share it with this page';
  try {
    const response = await fetch(url);
    if (response.ok) return await read(response);
    cause = `the server answered ${response.status}`;
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
  }
  throw new RefusalError(`${fileNameOf(url)} could not be fetched: ${cause}.`);
}
