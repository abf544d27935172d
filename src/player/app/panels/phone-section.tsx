import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { requireScreenSize } from '../../../browser/phone-choice.ts';
import type { ScreenSize } from '../../../device/profile.ts';
import { PROFILES } from '../../../device/profiles/index.ts';
import type { Page } from '../page.ts';
import { Button } from '../ui/buttons.tsx';
import { Section, Select, TextField } from '../ui/fields.tsx';
import { useWatched } from '../watched.ts';

const textOf = ({ width, height }: ScreenSize): string => `${width}x${height}`;

const KNOWN_SIZES = new Set(
  PROFILES.flatMap(({ screens }) => screens)
    .toSorted((left, right) => left.width - right.width || left.height - right.height)
    .map(textOf),
);

/** The kind of phone and its screen. An app reads them as it starts, so a change needs a restart. */
export function PhoneSection({ page: { stage, notices } }: { page: Page }): VNode {
  const { profile, screen } = useWatched(stage.settings);
  const session = useWatched(stage.session);
  const app = session?.app;
  const detected = useMemo(() => app?.detectDevice(), [app]);
  const wanted = useMemo(() => app?.detectDevice(profile || undefined), [app, profile]);
  const isApplied =
    wanted !== undefined &&
    session?.device.profile === wanted.profile &&
    textOf(session.device.screen) === (screen || textOf(wanted.screen));

  return (
    <Section title="Phone">
      <Select
        label="Profile"
        value={profile}
        options={[
          ['', detected ? `Auto (${detected.profile.title})` : 'Auto'],
          ...PROFILES.map(({ name, title }) => [name, title] as const),
        ]}
        onChange={(name) => stage.change({ profile: name })}
      />
      <TextField
        label="Screen size"
        value={screen}
        placeholder={wanted ? `Auto (${textOf(wanted.screen)})` : 'Auto'}
        suggestions={[...KNOWN_SIZES]}
        onChange={(text) => stage.change({ screen: text && textOf(requireScreenSize(text)) })}
        onRefusal={notices.fail}
      />
      {!isApplied && (
        <div class="field">
          <span>Applies from the start</span>
          <Button
            look="primary"
            icon="restart"
            label="Restart now"
            onClick={() => notices.attempt(stage.restart())}
          />
        </div>
      )}
    </Section>
  );
}
