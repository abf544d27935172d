import { Watched } from './watched.ts';

const PANELS = [
  'library',
  'states',
  'settings',
  'controls',
  'tools',
  'console',
  'network',
  'storage',
] as const;

export type PanelName = (typeof PANELS)[number];

/** What follows the `#`: `app=ID`, `url=ADDRESS`, or a panel over whichever app is playing. */
export interface Route {
  readonly app?: string;
  readonly url?: string;
  readonly panel?: PanelName;
}

export function parseRoute(hash: string): Route {
  const text = hash.replace(/^#/, '');
  if (text.startsWith('app=')) return { app: text.slice('app='.length) };
  if (!text.startsWith('url=')) return { panel: PANELS.find((name) => name === text) };

  // People paste an address as it is, with any `&` or `%20` of its own. Programs escape it whole.
  const address = text.slice('url='.length);
  const isEscaped = /^https?%3A/i.test(address);
  return { url: isEscaped ? new URLSearchParams(text).get('url')! : address };
}

/** Keeps the app and the open panel in the address, so that links and the back button work. */
export class Router {
  readonly route = new Watched<Route>(parseRoute(location.hash));
  private appId = '';

  constructor() {
    addEventListener('popstate', () => this.follow());
  }

  /** Notes which app is playing, and names it in the address unless a panel is there. */
  settleOn(id: string): void {
    this.appId = id;
    if (this.route.value.panel === undefined) history.replaceState(null, '', `#app=${id}`);
  }

  openApp(id: string): void {
    if (id === this.appId) return this.closePanel();
    history.pushState(null, '', `#app=${id}`);
    this.follow();
  }

  /** One panel replaces another, so a single step back always leads to the app. */
  openPanel(panel: PanelName): void {
    if (this.route.value.panel) history.replaceState(history.state, '', `#${panel}`);
    else history.pushState({ over: this.appId }, '', `#${panel}`);
    this.follow();
  }

  closePanel(): void {
    if (this.route.value.panel === undefined) return;
    const isOverOurApp = history.state?.over === this.appId;
    if (isOverOurApp) history.back();
    else history.replaceState(null, '', `#app=${this.appId}`);
    this.route.value = { app: this.appId };
  }

  private follow(): void {
    this.route.value = parseRoute(location.hash);
  }
}
