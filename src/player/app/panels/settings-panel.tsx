import type { VNode } from 'preact';
import type { Page } from '../page.ts';
import type { Stage } from '../play/stage.ts';
import type { Settings } from '../stored/settings.ts';
import { Choice, Section, Switch } from '../ui/fields.tsx';
import { useWatched } from '../watched.ts';
import { PhoneSection } from './phone-section.tsx';
import { Sharing } from './sharing.tsx';

const SHARED = ['scale', 'filter', 'keypad', 'renderScale', 'tableLighting', 'frameRate'] as const;

/** Gives a field the value of a setting and the way to change it. */
function useSetting(
  stage: Stage,
): <K extends keyof Settings>(
  name: K,
) => { value: Settings[K]; onChange: (value: Settings[K]) => void } {
  const settings = useWatched(stage.settings);
  return (name) => ({
    value: settings[name],
    onChange: (value) => stage.change({ [name]: value }),
  });
}

const SCALES = [
  ['fit', 'Fit'],
  ['whole', 'Whole number'],
] as const;
const FILTERS = [
  ['sharp', 'Sharp'],
  ['smooth', 'Smooth'],
  ['upscaled', 'Upscaled'],
] as const;
const KEYPADS = [
  ['on', 'Shown'],
  ['auto', 'On touch'],
  ['off', 'Hidden'],
] as const;
const FRAME_RATES = [15, 30, 60, 0].map((rate) => [rate, rate ? `${rate}` : 'None'] as const);
const RENDER_SCALES = [1, 2, 3, 4].map((scale) => [scale, `${scale}×`] as const);

export function SettingsPanel({ page }: { page: Page }): VNode {
  const setting = useSetting(page.stage);
  return (
    <>
      <PhoneSection page={page} />
      <Section title="Picture">
        <Choice label="Size" options={SCALES} {...setting('scale')} />
        <Choice label="Pixels" options={FILTERS} {...setting('filter')} />
        <Choice label="Keypad" options={KEYPADS} {...setting('keypad')} />
        <Choice label="Frame limit" options={FRAME_RATES} {...setting('frameRate')} />
      </Section>
      <Section title="3D">
        <Choice label="Resolution" options={RENDER_SCALES} {...setting('renderScale')} />
        <Switch label="Lookup-table lighting" {...setting('tableLighting')} />
      </Section>
      <Sharing page={page} names={SHARED} />
    </>
  );
}
