import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import type { Notice, Notices } from '../notices.ts';
import { useWatched } from '../watched.ts';
import { Button, IconButton } from './buttons.tsx';
import { Dialog } from './dialog.tsx';
import { keepFocus } from './toolbar.tsx';

const NOTICE_MS = { plain: 3000, withAction: 6000 };
const READING_MS_PER_CHARACTER = 60;

function durationOf({ text, action }: Notice): number {
  const least = action ? NOTICE_MS.withAction : NOTICE_MS.plain;
  return Math.max(least, text.length * READING_MS_PER_CHARACTER);
}

export function NoticeLine({ notices }: { notices: Notices }): VNode {
  const notice = useWatched(notices.notice);
  const dismiss = (): void => void (notices.notice.value = undefined);

  useEffect(() => {
    if (notice === undefined || notice.isFailure) return undefined;
    const timer = setTimeout(dismiss, durationOf(notice));
    return () => clearTimeout(timer);
  }, [notice]);

  const act = (): void => {
    dismiss();
    notice?.action?.run();
  };

  return (
    <div class="notice-line" role="status" aria-label="Notice" onMouseDown={keepFocus}>
      {notice && (
        <div class={notice.isFailure ? 'notice failure' : 'notice'}>
          <p>{notice.text}</p>
          {notice.action && <Button label={notice.action.label} onClick={act} />}
          <IconButton icon="close" label="Dismiss" onClick={dismiss} />
        </div>
      )}
    </div>
  );
}

export function QuestionDialog({ notices }: { notices: Notices }): VNode | null {
  const question = useWatched(notices.question);
  if (question === undefined) return null;
  return (
    <Dialog title={question.title} onClose={(answer) => question.answer(Number(answer))}>
      <p>{question.text}</p>
      <div class="actions">
        {question.answers.map((label, index) => (
          <Button type="submit" value={index} label={label} look={index ? '' : 'primary'} />
        ))}
      </div>
    </Dialog>
  );
}
