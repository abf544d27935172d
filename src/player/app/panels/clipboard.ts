import type { Notices } from '../notices.ts';

export function copy(notices: Notices, text: string, confirmation: string): void {
  const refused = (): void => notices.warn('This browser does not let the page copy text.');
  if (!isSecureContext) return refused();
  navigator.clipboard.writeText(text).then(() => notices.tell(confirmation), refused);
}
