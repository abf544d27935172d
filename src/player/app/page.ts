import type { Addition, AddOptions } from './adding/add-apps.ts';
import type { GivenFile } from './adding/dropped-files.ts';
import { Captures } from './capture/captures.ts';
import { Notices } from './notices.ts';
import { listenToShortcuts } from './play/shortcuts.ts';
import { Stage } from './play/stage.ts';
import { Router, type Route } from './router.ts';
import { Library } from './stored/library.ts';
import { SettingsStore } from './stored/settings.ts';
import { Shelf } from './stored/shelf.ts';
import { Slots, STATE_EXTENSION } from './stored/slots.ts';
import { Watched } from './watched.ts';

type Adder = typeof import('./adding/add-apps.ts');

/** The demo page without its looks: joins the library, the address and the app that is playing. */
export class Page {
  readonly notices = new Notices();
  readonly router = new Router();
  private readonly shelf = new Shelf((text) => this.notices.warn(text));
  readonly library = new Library(this.shelf);
  readonly settings = new SettingsStore(this.shelf);
  readonly slots = new Slots(this.shelf);
  readonly stage = new Stage(this);
  readonly captures = new Captures(this.stage, this.notices);
  /** The batch of apps that is being added, or was last, until its report is dismissed. */
  readonly addition = new Watched<Addition | undefined>(undefined);
  private adding = new AbortController();

  start(): void {
    this.stage.player.core.remedies = [
      ['Try another phone', () => this.router.openPanel('settings')],
    ];
    listenToShortcuts(this.stage);
    this.stage.app.watch((app) => {
      if (app === undefined) return;
      this.router.settleOn(app.id);
      document.title = `${app.name} · midlet-gl`;
    });
    this.router.route.watch((route) => this.notices.attempt(this.follow(route)));
  }

  /** Takes whatever was dropped or picked. A single app is played, and a state is loaded. */
  async take(files: readonly GivenFile[]): Promise<void> {
    const [first] = files;
    if (first === undefined) return;
    if (files.length === 1 && first.path.endsWith(STATE_EXTENSION)) {
      return (await this.stage.requireStates()).loadFile(await first.read());
    }
    const id = await this.add((adder, options) => adder.addFiles(files, options));
    await this.stage.followDescriptor();
    if (id !== undefined) this.router.openApp(id);
  }

  async takeLink(address: string): Promise<void> {
    const id = await this.add((adder, options) => adder.addLink(address, options));
    if (id !== undefined) this.router.openApp(id);
  }

  stopAdding(): void {
    this.adding.abort();
  }

  private async follow({ app, url }: Route): Promise<void> {
    try {
      const id = url ? await this.add((adder, options) => adder.addLink(url, options)) : app;
      if (id !== undefined) return await this.stage.open(id);
    } catch (error) {
      this.notices.fail(error);
    }
    const playing = this.stage.app.value;
    if (playing !== undefined) this.router.settleOn(playing.id);
    else await this.stage.open(await this.library.lastPlayed());
  }

  /** Shows the progress of a batch in the library. Resolves with the id of a lone app. */
  private async add(
    work: (adder: Adder, options: AddOptions) => Promise<Addition>,
  ): Promise<string | undefined> {
    if (this.adding.signal.aborted) this.adding = new AbortController();
    let isShown = false;
    const show = (addition: Addition): void => {
      this.addition.value = addition;
      if (!isShown) this.router.openPanel('library');
      isShown = true;
    };
    const outcome = await work(await import('./adding/add-apps.ts'), {
      library: this.library,
      notices: this.notices,
      signal: this.adding.signal,
      onProgress: (addition) => addition.total > 1 && show(addition),
    });

    const { total, ids, refusals } = outcome;
    if (total > 1 || refusals.length > 1) show(outcome);
    else if (refusals[0] !== undefined) this.notices.warn(refusals[0].cause);
    else if (total === 0) this.notices.warn('There is no jar in that folder.');
    return total === 1 ? ids[0] : undefined;
  }
}
