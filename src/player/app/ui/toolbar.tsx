import type { VNode } from 'preact';
import type { Page } from '../page.ts';
import type { Stage } from '../play/stage.ts';
import type { PanelName } from '../router.ts';
import { useWatched } from '../watched.ts';
import { Button, IconButton } from './buttons.tsx';
import { toggleFullScreen, useFullScreen } from './hooks.ts';
import type { IconName } from './icon.tsx';
import { MuteButton } from './mute-button.tsx';

/** A click leaves the keyboard with the game. */
export function keepFocus(event: MouseEvent): void {
  if (event.target instanceof Element && event.target.closest('button')) event.preventDefault();
}

export function Toolbar({ page, isDocked }: { page: Page; isDocked: boolean }): VNode {
  const { stage, router, captures, notices } = page;
  const app = useWatched(stage.app);
  const isRunning = useWatched(stage.session) !== undefined;
  const paused = useWatched(stage.paused);
  const { rewind } = useWatched(stage.settings);
  const { panel } = useWatched(router.route);
  const isFullScreen = useFullScreen();

  const opener = (name: PanelName & IconName, label: string, look?: string): VNode => (
    <IconButton
      icon={name}
      label={label}
      look={look}
      aria-expanded={panel === name}
      onClick={() => (panel === name ? router.closePanel() : router.openPanel(name))}
    />
  );

  return (
    <header class="toolbar" onMouseDown={keepFocus}>
      {!isDocked && opener('library', 'Library', 'accented')}
      <div class="title">
        <h1>{app?.name ?? 'midlet-gl'}</h1>
        <p>{app?.vendor}</p>
      </div>
      <Reminders page={page} />
      {app?.isJar && rewind && <RewindButton stage={stage} />}
      <IconButton
        icon={paused ? 'play' : 'pause'}
        label={paused ? 'Resume' : 'Pause'}
        onClick={() => (stage.paused.value = !paused)}
      />
      {app?.isJar && opener('states', 'Save states')}
      <MuteButton stage={stage} look={app?.isJar ? 'roomy-only' : ''} />
      <IconButton
        icon="camera"
        label="Screenshot"
        look="roomy-only"
        disabled={!isRunning}
        onClick={() => captures.screenshot()}
      />
      {document.fullscreenEnabled && (
        <IconButton
          icon="fullScreen"
          label={isFullScreen ? 'Leave full screen' : 'Full screen'}
          look={app?.isJar ? 'roomy-only' : ''}
          onClick={() => notices.attempt(toggleFullScreen())}
        />
      )}
      {opener('settings', 'Settings', 'roomy-only')}
      {opener('tools', 'Menu')}
    </header>
  );
}

/** What is going on that the user will want to end. */
function Reminders({ page: { stage, captures } }: { page: Page }): VNode {
  const speed = useWatched(stage.speed);
  const recording = useWatched(captures.recording);
  return (
    <>
      {speed !== 1 && (
        <Button
          look="speed"
          label={`${speed}×`}
          title="Back to normal speed"
          onClick={() => (stage.speed.value = 1)}
        />
      )}
      {recording && (
        <IconButton
          look="recording"
          icon="stop"
          label="Stop recording"
          onClick={() => recording.stop()}
        />
      )}
    </>
  );
}

function RewindButton({ stage }: { stage: Stage }): VNode {
  const rewind = useWatched(stage.states)?.rewind;
  const end = (): void => rewind?.end();
  const isPress = ({ key }: KeyboardEvent): boolean => key === ' ' || key === 'Enter';

  return (
    <IconButton
      icon="rewind"
      label="Hold to rewind"
      look="held"
      disabled={rewind === undefined}
      onPointerDown={(event) => {
        if (event.button !== 0) return;
        event.currentTarget.setPointerCapture(event.pointerId);
        rewind?.begin();
      }}
      onLostPointerCapture={end}
      onKeyDown={(event) => isPress(event) && rewind?.begin()}
      onKeyUp={(event) => isPress(event) && end()}
      onBlur={end}
      onContextMenu={(event) => event.preventDefault()}
    />
  );
}
