import { launchClass } from '../api/launch/launch.ts';
import { DEFAULT_PROFILE, requireProfile } from '../device/profiles/index.ts';
import { RefusalError } from '../suite/suite.ts';
import type { App } from './app.ts';
import { checkDefinition, suiteOfDefinition } from './definition-suite.ts';
import { download, fileNameOf, resolveUrl } from './download.ts';
import { requireScreenSize } from './phone-choice.ts';

/** Opens the app that the module at `url` exports. */
export async function importApp(url: URL): Promise<App> {
  const module: { default?: unknown } = await import(/* @vite-ignore */ url.href).catch(
    (error: unknown) => {
      throw new RefusalError(`${fileNameOf(url)} could not be loaded: ${String(error)}`);
    },
  );
  return openTypeScriptApp(module.default);
}

export async function openTypeScriptApp(value: unknown): Promise<App> {
  const definition = checkDefinition(value);
  const { screen, midlet } = definition;
  return {
    suite: await suiteOfDefinition(definition, (address) => download(resolveUrl(address))),
    detectDevice(name) {
      const profile = name === undefined ? DEFAULT_PROFILE : requireProfile(name);
      return {
        profile,
        screen: screen === undefined ? profile.screens[0] : requireScreenSize(screen),
      };
    },
    mayUse: () => true,
    launch: async (device) => launchClass(device, midlet),
  };
}
