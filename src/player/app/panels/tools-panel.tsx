import type { VNode } from 'preact';
import { interruptMidlet } from '../../../api/midlet/lifecycle.ts';
import type { RecordingFormat } from '../capture/recording.ts';
import type { Page } from '../page.ts';
import type { ChosenApp } from '../play/stage.ts';
import { Button } from '../ui/buttons.tsx';
import { Choice, Section } from '../ui/fields.tsx';
import { toggleFullScreen, useFullScreen } from '../ui/hooks.ts';
import type { IconName } from '../ui/icon.tsx';
import { MuteButton } from '../ui/mute-button.tsx';
import { useWatched } from '../watched.ts';
import { copy } from './clipboard.ts';

const SPEEDS = [
  [0.25, '¼×'],
  [0.5, '½×'],
  [1, '1×'],
  [2, '2×'],
  [4, '4×'],
] as const;

function copyLink({ notices }: Page, { id, url, isJar }: ChosenApp): void {
  const link = new URL(url === undefined ? `#app=${id}` : `#url=${url}`, location.href);
  const isPrivate = isJar && url === undefined;
  copy(notices, link.href, isPrivate ? 'Copied. It works in this browser only.' : 'Link copied.');
}

function interrupt({ stage, notices }: Page): void {
  stage.session.value!.device.enter();
  interruptMidlet();
  stage.paused.value = false;
  notices.tell('The app is in the background for a moment, as for a call.');
}

export function ToolsPanel({ page }: { page: Page }): VNode {
  const { stage, captures, notices, router } = page;
  const app = useWatched(stage.app);
  const isRunning = useWatched(stage.session) !== undefined;
  const speed = useWatched(stage.speed);
  const { volume, muted } = useWatched(stage.settings);
  const recording = useWatched(captures.recording);
  const isFullScreen = useFullScreen();

  /** Where the menu hides the game, it gets out of the way of what was asked for. */
  const tile = (icon: IconName, label: string, act: () => void, enabled = true): VNode => {
    const onClick = (): void => {
      act();
      if (stage.covered.value) router.closePanel();
    };
    return <Button look="tile" icon={icon} label={label} disabled={!enabled} onClick={onClick} />;
  };
  const recorder = (format: RecordingFormat, label: string): VNode =>
    recording?.format === format
      ? tile('stop', 'Stop', () => recording.stop())
      : tile(format, label, () => captures.record(format), isRunning && !recording);

  return (
    <>
      <div class="tiles">
        {tile('restart', 'Restart', () => notices.attempt(stage.restart()))}
        {tile('rotate', 'Rotate', () => stage.rotate(), isRunning)}
        {tile(
          'fullScreen',
          isFullScreen ? 'Leave full screen' : 'Full screen',
          () => notices.attempt(toggleFullScreen()),
          Boolean(document.fullscreenEnabled),
        )}
        {tile('camera', 'Screenshot', () => captures.screenshot(), isRunning)}
        {recorder('gif', 'Record GIF')}
        {recorder('video', 'Record video')}
        {tile('call', 'Incoming call', () => interrupt(page), isRunning)}
        {tile('link', 'Copy link', () => copyLink(page, app!), app !== undefined)}
      </div>
      <Section title="Time and sound">
        <Choice
          label="Speed"
          value={speed}
          options={SPEEDS}
          onChange={(value) => (stage.speed.value = value)}
        />
        <div class="field">
          <label for="volume">Volume</label>
          <input
            id="volume"
            type="range"
            max={1}
            step={0.05}
            value={muted ? 0 : volume}
            onInput={(event) =>
              stage.changeForAllApps({ volume: event.currentTarget.valueAsNumber, muted: false })
            }
          />
          <MuteButton stage={stage} />
        </div>
      </Section>
    </>
  );
}
