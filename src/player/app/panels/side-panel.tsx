import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import type { Page } from '../page.ts';
import type { PanelName } from '../router.ts';
import { IconButton } from '../ui/buttons.tsx';
import { Icon } from '../ui/icon.tsx';
import { useWatched } from '../watched.ts';
import { ConsolePanel } from './console-panel.tsx';
import { ControlsPanel } from './controls-panel.tsx';
import { NetworkPanel } from './network-panel.tsx';
import './panels.css';
import { SavesPanel } from './saves-panel.tsx';
import { SettingsPanel } from './settings-panel.tsx';
import { StatesPanel } from './states-panel.tsx';
import { ToolsPanel } from './tools-panel.tsx';

interface Tab {
  readonly name: Exclude<PanelName, 'library'>;
  readonly label: string;
  readonly Panel: (props: { page: Page }) => VNode | null;
}

const TABS: readonly Tab[] = [
  { name: 'tools', label: 'Play', Panel: ToolsPanel },
  { name: 'states', label: 'States', Panel: StatesPanel },
  { name: 'settings', label: 'Settings', Panel: SettingsPanel },
  { name: 'controls', label: 'Controls', Panel: ControlsPanel },
  { name: 'network', label: 'Network', Panel: NetworkPanel },
  { name: 'storage', label: 'Storage', Panel: SavesPanel },
  { name: 'console', label: 'Console', Panel: ConsolePanel },
];

const STEPS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

export function SidePanel({ page }: { page: Page }): VNode | null {
  const { router, stage } = page;
  const { panel } = useWatched(router.route);
  const app = useWatched(stage.app);
  const tabs = useRef<HTMLDivElement>(null);
  const index = TABS.findIndex(({ name }) => name === panel);
  useLayoutEffect(() => tabs.current?.querySelectorAll('button')[index]?.focus(), [index]);

  const tab = TABS[index];
  if (tab === undefined) return null;
  const step = ({ key }: KeyboardEvent): void => {
    if (key in STEPS) router.openPanel(TABS.at((index + STEPS[key]!) % TABS.length)!.name);
  };

  return (
    <>
      <header>
        <div class="tabs" role="tablist" ref={tabs} onKeyDown={step}>
          {TABS.map(({ name, label }) => (
            <button
              type="button"
              role="tab"
              aria-selected={name === panel}
              tabIndex={name === panel ? 0 : -1}
              onClick={() => router.openPanel(name)}
            >
              <Icon name={name === 'tools' ? 'play' : name} />
              {label}
            </button>
          ))}
        </div>
        <IconButton icon="close" label="Close the menu" onClick={() => router.closePanel()} />
      </header>
      <div class="tab-panel" role="tabpanel" aria-label={tab.label} key={`${tab.name} ${app?.id}`}>
        <h2 class="unseen">{tab.label}</h2>
        <tab.Panel page={page} />
      </div>
    </>
  );
}
