import { download, resolveUrl } from './download.ts';

// The bundler gives each file an address relative to the script, so any sub-path works.
const ASSET_URLS = import.meta.glob<string>('./**', {
  base: '../../public',
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** The address of a file that ships with the runtime, by its path under `public/`. */
export function assetUrl(path: string): URL {
  const address = ASSET_URLS[`./${path}`];
  if (address === undefined) throw new Error(`The runtime has no file ${path}.`);
  return resolveUrl(address);
}

export async function loadAsset(path: string): Promise<Uint8Array> {
  return download(assetUrl(path));
}
