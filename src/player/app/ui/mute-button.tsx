import type { VNode } from 'preact';
import type { Stage } from '../play/stage.ts';
import { useWatched } from '../watched.ts';
import { IconButton } from './buttons.tsx';

export function MuteButton({ stage, look }: { stage: Stage; look?: string }): VNode {
  const { muted } = useWatched(stage.settings);
  return (
    <IconButton
      icon={muted ? 'muted' : 'sound'}
      label={muted ? 'Unmute' : 'Mute'}
      look={look}
      onClick={() => stage.changeForAllApps({ muted: !muted })}
    />
  );
}
