import { linkCommonPackages, loadLibrary } from '../api/launch/jar-app.ts';
import { launchJar } from '../api/launch/launch.ts';
import { findMentions } from '../api/launch/mentions.ts';
import { packagesFor } from '../api/packages.ts';
import { detectDevice } from '../device/profiles/index.ts';
import { jarNamesOf, jarUrlOf } from '../suite/descriptor.ts';
import { loadSuite } from '../suite/load.ts';
import { RefusalError } from '../suite/suite.ts';
import type { App, AppFiles } from './app.ts';
import { download, fileNameOf } from './download.ts';
import { browserTime, inSlices, nextTask } from './time.ts';

/** Unpacking the jar, and what comes before and after, would together make too long a task. */
export async function openJarApp({ jar, jad, fileName = 'app.jar' }: AppFiles): Promise<App> {
  await nextTask();
  const suite = loadSuite({ jar, jad, fileName });
  const mentions = await inSlices(findMentions(suite));
  const packages = packagesFor(mentions);
  // The launch waits for the library, and reports a failure. Meanwhile it is on its way.
  loadLibrary(suite).catch(() => undefined);
  await nextTask();
  browserTime.schedule(() => void linkCommonPackages().catch(() => undefined), 0);
  return {
    suite,
    detectDevice: (profile) => detectDevice(suite, mentions, profile),
    mayUse: (folder) => packages.includes(folder),
    launch: launchJar,
  };
}

export async function openFetchedApp(url: URL, bytes: Uint8Array): Promise<App> {
  return openJarApp(await fetchAppFiles(url, bytes));
}

/** Completes the `bytes` that came from `url`: a jar, or a descriptor whose jar is beside it. */
export async function fetchAppFiles(url: URL, bytes: Uint8Array): Promise<AppFiles> {
  const fileName = fileNameOf(url);
  if (!/\.jad$/i.test(fileName)) return { jar: bytes, fileName };

  const names = jarNamesOf(bytes, fileName);
  const addresses = [jarUrlOf(bytes), ...names.map(encodeURIComponent)].flatMap((address) =>
    address && URL.canParse(address, url) ? new URL(address, url).href : [],
  );
  for (const address of new Set(addresses)) {
    const jarUrl = new URL(address);
    // Descriptors name download sites that are long gone, and must not send the page there.
    if (jarUrl.origin !== url.origin) continue;
    const jar = await download(jarUrl).catch(() => undefined);
    if (jar !== undefined) return { jar, jad: bytes, fileName: fileNameOf(jarUrl) };
  }
  throw new RefusalError(`${fileName} only describes the app, and ${names[0]} is not beside it.`);
}
