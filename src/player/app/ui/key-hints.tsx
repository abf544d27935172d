import type { VNode } from 'preact';
import type { Stage } from '../play/stage.ts';
import { useWatched } from '../watched.ts';

const CODE_NAMES: Readonly<Record<string, string>> = {
  ArrowUp: '↑',
  ArrowDown: '↓',
  ArrowLeft: '←',
  ArrowRight: '→',
  Escape: 'Esc',
  NumpadMultiply: 'Pad *',
  NumpadDivide: 'Pad /',
};

/** What is printed on the key with this `KeyboardEvent.code`, on an English keyboard. */
export function nameOfCode(code: string): string {
  return CODE_NAMES[code] ?? code.replace(/^(Key|Digit)/, '').replace(/^Numpad/, 'Pad ');
}

/** The keys that nobody would guess. */
export function KeyHints({ stage }: { stage: Stage }): VNode {
  const { keyboard, shortcuts, rewind } = useWatched(stage.settings);
  const isJar = useWatched(stage.app)?.isJar;
  const assigned = Object.entries({ ...keyboard, ...shortcuts });

  const hint = (label: string, ...actions: string[]): VNode | null => {
    const codes = actions.flatMap(
      (action) => assigned.find(([, each]) => each === action)?.[0] ?? [],
    );
    if (codes.length === 0) return null;
    return (
      <span>
        {codes.map((code) => (
          <kbd>{nameOfCode(code)}</kbd>
        ))}
        {label}
      </span>
    );
  };

  return (
    <p class="key-hints">
      {hint('select', 'FIRE')}
      {hint('soft keys', 'SOFT1', 'SOFT2')}
      {isJar && rewind && hint('rewind', 'rewind')}
    </p>
  );
}
