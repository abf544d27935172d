import type { PermissionKind, PermissionPort } from '../../device/ports/permissions.ts';
import type { AppName } from '../../device/storage/items.ts';
import { readAnswer, writeAnswer } from './answers.ts';

/** Asks the user over the phone's screen, one question at a time, and remembers each answer. */
export class AskedPermissions implements PermissionPort {
  private readonly app: AppName;
  private readonly container: HTMLElement;
  private readonly lifetime = new AbortController();
  /** What the user has been asked or reminded of in this run. */
  private readonly mentioned = new Set<PermissionKind>();
  private lastQuestion: Promise<unknown> = Promise.resolve();

  constructor(app: AppName, container: HTMLElement) {
    this.app = app;
    this.container = container;
  }

  answerFor(kind: PermissionKind): boolean | undefined {
    return readAnswer(this.app, kind);
  }

  request(kind: PermissionKind, subject?: string): boolean | Promise<boolean> {
    const answer = this.answerFor(kind);
    const isNews = !this.mentioned.has(kind);
    this.mentioned.add(kind);
    if (answer === undefined)
      return this.inTurn(() => this.answerFor(kind) ?? this.ask(kind, subject));
    if (isNews) void this.inTurn(() => this.remind(kind, answer));
    return answer;
  }

  dispose(): void {
    this.lifetime.abort();
  }

  /** A question that cannot be shown counts as refused, and is not remembered. */
  private inTurn(question: () => boolean | Promise<boolean>): Promise<boolean> {
    const answer = this.lastQuestion.then(question).catch(() => false);
    this.lastQuestion = answer;
    return answer;
  }

  private async ask(kind: PermissionKind, subject?: string): Promise<boolean> {
    const { showQuestion } = await import('./prompt.ts');
    const question = { appName: this.app.name, kind, subject };
    const answer = await showQuestion(this.container, question, this.lifetime.signal);
    writeAnswer(this.app, kind, answer);
    return answer;
  }

  /** So that an answer can be taken back on any page, also one that shows only the player. */
  private async remind(kind: PermissionKind, answer: boolean): Promise<boolean> {
    const { showReminder } = await import('./prompt.ts');
    const change = (): void => void this.inTurn(() => this.ask(kind));
    showReminder(this.container, { kind, answer, change }, this.lifetime.signal);
    return answer;
  }
}
