import { openApp, type App, type AppFiles, type AppSource } from '../../../browser/app.ts';
import type { Session } from '../../../browser/session.ts';
import { RefusalError } from '../../../suite/suite.ts';
import '../../index.ts';
import type { Notices } from '../notices.ts';
import type { AppCard, Library } from '../stored/library.ts';
import { DEFAULT_SETTINGS, type Settings, type SettingsStore } from '../stored/settings.ts';
import { AUTO_SLOT, type Slots } from '../stored/slots.ts';
import { Watched } from '../watched.ts';
import { applySettings } from './apply-settings.ts';
import { ConsoleLog } from './console-log.ts';
import type { SaveStates } from './save-states.ts';

export interface Surroundings {
  readonly library: Library;
  readonly settings: SettingsStore;
  readonly slots: Slots;
  readonly notices: Notices;
}

export interface ChosenApp extends AppCard {
  readonly id: string;
  readonly source: AppSource;
  readonly isJar: boolean;
}

function isJar(source: AppSource): source is AppFiles {
  return typeof source === 'object' && 'jar' in source;
}

/** The bytes of a jar's descriptor, in a form that can be compared. */
function descriptorOf(source: AppSource): string | undefined {
  return isJar(source) ? source.jad?.join() : undefined;
}

/** The one app that is playing, with its settings and its time. */
export class Stage {
  readonly player = document.createElement('midlet-player');
  readonly around: Surroundings;
  readonly log = new ConsoleLog();
  readonly app = new Watched<ChosenApp | undefined>(undefined);
  /** Absent while the app loads, and once it has ended. */
  readonly session = new Watched<Session | undefined>(undefined);
  /** Present for a jar, soon after its first frame. */
  readonly states = new Watched<SaveStates | undefined>(undefined);
  readonly settings = new Watched(DEFAULT_SETTINGS);
  readonly paused = new Watched(false);
  readonly speed = new Watched(1);
  /** Whether a panel hides the app or its keypad. */
  readonly covered = new Watched(false);
  /** Whether the app has drawn anything since it was started. */
  readonly hasDrawn = new Watched(false);
  readonly frameListeners = new Set<() => void>();
  /** Counts the choices of app, so that a slow one cannot replace a later one. */
  private choices = 0;

  constructor(around: Surroundings) {
    this.around = around;
    const { player } = this;
    const { core } = player;
    player.on('start', () => this.adoptSession());
    player.on('exit', () => this.noteExit());
    player.on('output', ({ detail }) => this.log.add(detail.text));
    player.on('error', ({ detail }) => this.log.add(`${detail.report}\n`));
    core.onFrame = () => this.noteFrame();

    this.paused.watch((paused) => core.setPaused('asked', paused));
    this.speed.watch((speed) => this.session.value?.setSpeed(speed));
    // An app that starts under a panel runs until it has something to show.
    const followCover = (): void =>
      core.setPaused('covered', this.covered.value && this.hasDrawn.value);
    this.covered.watch(followCover);
    this.hasDrawn.watch(followCover);

    const keepPlace = (): void => void this.states.value?.keepPlace();
    document.addEventListener('visibilitychange', () => document.hidden && keepPlace());
    addEventListener('pagehide', keepPlace);
  }

  /** Leaves the app that is playing for this one, which goes on from where it was left. */
  async open(id: string): Promise<void> {
    const choice = ++this.choices;
    if (id === this.app.value?.id) return;
    const { library, settings, slots, notices } = this.around;
    const [source, card, own, leftOff] = await Promise.all([
      library.sourceOf(id),
      library.cardOf(id),
      settings.of(id),
      slots.read(id, AUTO_SLOT),
    ]);
    if (choice !== this.choices) return;

    this.leave();
    const app = { ...card!, id, source, isJar: isJar(source) };
    this.app.value = app;
    this.apply(own);
    notices.attempt(library.notePlayed(id));

    const resumed = own.resume && leftOff !== undefined && (await this.resume(app, leftOff));
    if (!resumed && this.app.value === app) await this.player.core.start(source);
  }

  /** Opens the playing app anew if the library has been given another descriptor for it. */
  async followDescriptor(): Promise<void> {
    const app = this.app.value;
    if (!app?.isJar) return;
    const stored = await this.around.library.sourceOf(app.id);
    if (this.app.value !== app || descriptorOf(stored) === descriptorOf(app.source)) return;
    this.leave();
    await this.open(app.id);
  }

  /** Ends the app as a phone would, and starts it from its beginning. */
  async restart(): Promise<void> {
    const source: AppSource | App | undefined = this.session.value?.app ?? this.app.value?.source;
    if (source === undefined) return;
    this.states.value?.noteRestart();
    this.session.value = undefined;
    this.paused.value = false;
    this.hasDrawn.value = false;
    await this.player.core.start(source);
  }

  /** Stores the changes for this app, and applies all that can change while it runs. */
  change(changes: Partial<Settings>): void {
    const app = this.app.value;
    if (app === undefined) return;
    const { settings, notices } = this.around;
    this.apply(changes);
    notices.attempt(settings.change(app.id, changes));

    // A renderer keeps its options for life, so the app moves to a new one.
    const needsRenderer = 'renderScale' in changes || 'tableLighting' in changes;
    if (needsRenderer && this.session.value?.app.mayUse('m3g')) {
      notices.attempt(this.states.value?.reopen() ?? this.restart());
    }
  }

  /** For what belongs to the user's surroundings rather than to one app. */
  changeForAllApps(changes: Partial<Pick<Settings, 'volume' | 'muted' | 'relay'>>): void {
    this.apply(changes);
    this.around.notices.attempt(this.around.settings.changeForAllApps(changes));
  }

  /** Turns the phone by a quarter. The app is told, and starts that way from now on. */
  rotate(): void {
    const session = this.session.value;
    if (session === undefined) return;
    session.rotate();
    const { width, height } = session.device.screen;
    const detected = session.app.detectDevice(this.settings.value.profile || undefined).screen;
    // Turned back, it follows its profile again.
    const isDetected = width === detected.width && height === detected.height;
    this.change({ screen: isDetected ? '' : `${width}x${height}` });
  }

  async requireStates(): Promise<SaveStates> {
    const app = this.app.value;
    if (!app?.isJar) throw new RefusalError('Save states are for jars. Open one first.');
    const { SaveStates } = await import('./save-states.ts');
    if (this.app.value !== app) throw new RefusalError('Another app was opened meanwhile.');
    return (this.states.value ??= new SaveStates(this, app));
  }

  /** Stops the app. If its place can be kept it is only suspended, and not told to end. */
  leave(): void {
    const { core } = this.player;
    if (this.states.value?.leave()) core.suspend();
    core.switchOff();
    this.states.value = undefined;
    this.session.value = undefined;
    this.app.value = undefined;
    this.hasDrawn.value = false;
    this.paused.value = false;
    this.speed.value = 1;
    this.log.clear();
  }

  private apply(changes: Partial<Settings>): void {
    this.settings.value = { ...this.settings.value, ...changes };
    applySettings(this.player, this.settings.value);
  }

  private async resume(app: ChosenApp, file: Uint8Array): Promise<boolean> {
    try {
      const [states, opened] = await Promise.all([this.requireStates(), openApp(app.source)]);
      if (this.app.value === app) await states.resumeLeftOff(opened, file);
      return true;
    } catch (error) {
      if (this.app.value === app) this.around.notices.fail(error);
      return false;
    }
  }

  private adoptSession(): void {
    const { session } = this.player.core.playback!;
    session.setSpeed(this.speed.value);
    applySettings(this.player, this.settings.value);
    this.session.value = session;
  }

  private noteExit(): void {
    this.session.value = undefined;
    this.states.value?.noteExit();
  }

  private noteFrame(): void {
    for (const listener of this.frameListeners) listener();
    this.states.value?.noteFrame();
    if (this.hasDrawn.value) return;
    // After the app's turn, since this may pause it.
    queueMicrotask(() => (this.hasDrawn.value = true));
    const app = this.app.value;
    // If they cannot be fetched now, the user is told on asking for one.
    if (app?.isJar) this.requireStates().catch(() => undefined);
  }
}
