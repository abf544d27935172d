import { Display, MIDlet, sleep } from 'midlet-gl';
import { Saves } from './play/saves.ts';
import { type Mode, Session, type SessionEvent } from './play/session.ts';
import { cycle, type SettingName } from './play/settings.ts';
import { TabLink } from './play/tab-link.ts';
import { type Match, newMatch, scoreOf } from './rules/match.ts';
import { type Side, WHITE } from './rules/position.ts';
import { BackgammonCanvas } from './ui/backgammon-canvas.ts';
import { createHelp } from './ui/help.ts';
import type { MenuContent } from './ui/menu.ts';
import { gameMenu, mainMenu, type MenuActions, notice } from './ui/menus.ts';

const WAITING = 'Open the game in another tab, and choose "Two tabs" there as well.';

/** Joins the parts: the session being played, its canvas, its saves and its link to another tab. */
export class Backgammon extends MIDlet implements MenuActions {
  private readonly saves = new Saves();
  readonly settings = this.saves.loadSettings();
  private readonly display = Display.getDisplay(this);
  private readonly canvas: BackgammonCanvas;
  private session: Session;
  private link: TabLink | undefined;
  private sideInTabs: Side | undefined;

  constructor() {
    super();
    const mode = this.saves.loadMode();
    const match = this.saves.loadMatch(mode);
    this.session = this.createSession(mode, WHITE, match);
    this.canvas = new BackgammonCanvas(this.session, this.settings);
    this.canvas.view.onMenu = () => this.showMenu(gameMenu(this, this.session.mode));
    if (mode !== 'tabs' && match.actions.length > 0) this.resume();
    else this.showMenu(mainMenu(this));
  }

  protected startApp(): void {
    this.display.setCurrent(this.canvas);
  }

  protected override destroyApp(): void {
    this.link?.close();
    this.saves.close();
  }

  showMenu(content: MenuContent): void {
    this.session.pause();
    this.canvas.setMenu(content);
  }

  showHelp(): void {
    this.display.setCurrent(createHelp(() => this.display.setCurrent(this.canvas)));
  }

  play(mode: Mode): void {
    if (mode === 'tabs') void this.connect();
    else this.begin(mode, WHITE, this.saves.loadMatch(mode));
  }

  resume(): void {
    this.canvas.setMenu(undefined);
    this.session.resume();
  }

  restart(keepsScore: boolean): void {
    const { mode, viewer, match } = this.session;
    this.begin(mode, viewer, keepsScore ? newMatch(scoreOf(match)) : newMatch());
  }

  changeSetting(name: SettingName): void {
    cycle(this.settings, name);
    this.saves.saveSettings(this.settings);
  }

  leave(): void {
    this.link?.close();
    this.link = undefined;
    this.showMenu(mainMenu(this));
  }

  exit(): void {
    this.destroyApp();
    this.notifyDestroyed();
  }

  private begin(mode: Mode, viewer: Side, match: Match): void {
    this.session = this.createSession(mode, viewer, match);
    this.save();
    this.canvas.view.setSession(this.session);
    this.resume();
  }

  private createSession(mode: Mode, viewer: Side, match: Match): Session {
    const session = new Session(mode, viewer, match, this.settings);
    session.onAction = (event) => this.handle(event);
    return session;
  }

  private handle(event: SessionEvent): void {
    if (!event.isRemote) this.link?.send(event.action);
    this.save();
    this.canvas.view.present(event);
    this.canvas.repaint();
  }

  /** Two tabs share their storage, so only White's writes to it. */
  private save(): void {
    const { mode, viewer, match } = this.session;
    if (viewer === WHITE) this.saves.saveMatch(mode, match);
  }

  private connect(): Promise<void> {
    this.showMenu(notice(this, WAITING, 'Cancel'));
    this.link = new TabLink();
    return this.link.run(this.saves.loadMatch('tabs'), this.sideInTabs, {
      connected: (side, match) => {
        this.sideInTabs = side;
        this.begin('tabs', side, match);
      },
      received: (action) => {
        this.session.receive(action);
        // A hidden tab gets a whole turn at once when it comes back, and shows it step by step.
        return sleep(this.session.timeToShow(action));
      },
      lost: (reason) => this.showMenu(notice(this, reason, 'OK')),
    });
  }
}
