import { useEffect, useLayoutEffect, useState } from 'preact/hooks';
import type { Notices } from '../notices.ts';

/** What `load` gives, loaded again when a dependency changes. The old value stays meanwhile. */
export function useLoaded<T>(
  notices: Notices,
  load: () => Promise<T>,
  dependencies: readonly unknown[],
): T | undefined {
  const [loaded, setLoaded] = useState<{ value: T }>();
  useLayoutEffect(() => {
    let isWanted = true;
    load().then((value) => isWanted && setLoaded({ value }), notices.fail);
    return () => (isWanted = false);
  }, dependencies);
  return loaded?.value;
}

/** What `read` gives, read again at each event of a type. */
export function useFollowed<T>(target: EventTarget, type: string, read: () => T): T {
  const [value, setValue] = useState(read);
  useEffect(() => {
    const update = (): void => setValue(read());
    update();
    target.addEventListener(type, update);
    return () => target.removeEventListener(type, update);
  }, [target, type]);
  return value;
}

export function useFullScreen(): boolean {
  return useFollowed(document, 'fullscreenchange', () => Boolean(document.fullscreenElement));
}

export function toggleFullScreen(): Promise<void> {
  if (document.fullscreenElement) return document.exitFullscreen();
  return document.documentElement.requestFullscreen({ navigationUI: 'hide' });
}
