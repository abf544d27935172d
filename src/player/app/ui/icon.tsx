import type { VNode } from 'preact';

const PATHS = {
  call: 'M5 4h4l2 5-2.5 1.5a11 11 0 0 0 5 5L15 13l5 2v4a1 1 0 0 1-1 1A15 15 0 0 1 4 5a1 1 0 0 1 1-1z',
  camera:
    'M3 8a1 1 0 0 1 1-1h3l2-3h6l2 3h3a1 1 0 0 1 1 1v10a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1zM8.5 12.5a3.5 3.5 0 1 0 7 0 3.5 3.5 0 1 0-7 0',
  close: 'M6 6l12 12M18 6L6 18',
  console: 'M5 7l5 5-5 5M12 18h7',
  controls:
    'M7 6h10a5 5 0 0 1 5 5v4a3 3 0 0 1-5.5 1.6L15.5 15h-7l-1 1.6A3 3 0 0 1 2 15v-4a5 5 0 0 1 5-5zM7.5 9v4M5.5 11h4M15.5 10h.01M18 12h.01',
  delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13',
  download: 'M12 4v11M7 10l5 5 5-5M5 20h14',
  file: 'M6 3h8l5 5v13H6zM14 3v5h5',
  folder: 'M3 6a1 1 0 0 1 1-1h5l2 3h9a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1z',
  fullScreen: 'M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5',
  gif: 'M4 5h16v14H4zM4 16l5-5 4 4 2-2 5 5M15.5 9h.01',
  library: 'M4 4h6v6H4zM14 4h6v6h-6zM4 14h6v6H4zM14 14h6v6h-6z',
  link: 'M10 14a4 4 0 0 0 6 0l3-3a4 4 0 0 0-6-6l-1 1M14 10a4 4 0 0 0-6 0l-3 3a4 4 0 0 0 6 6l1-1',
  muted: 'M4 9h4l5-4v14l-5-4H4zM17 9.5l5 5M22 9.5l-5 5',
  network: 'M3 12a9 9 0 1 0 18 0 9 9 0 1 0-18 0M3 12h18M12 3c-5 5-5 13 0 18 5-5 5-13 0-18',
  pause: 'M7 5h2v14H7zM15 5h2v14h-2z',
  phone: 'M8 2h8a2 2 0 0 1 2 2v16a2 2 0 0 1-2 2H8a2 2 0 0 1-2-2V4a2 2 0 0 1 2-2zM10.5 18h3',
  play: 'M8 5l11 7-11 7z',
  plus: 'M12 5v14M5 12h14',
  restart: 'M4 5v5h5M4.5 10a8 8 0 1 1 .5 6',
  rewind: 'M11 6v12l-8-6zM21 6v12l-8-6z',
  rotate: 'M3 12h12v8H3zM12 4h3a5 5 0 0 1 5 5v3M17.5 10l2.5 2.5 2.5-2.5',
  search: 'M4 10.5a6.5 6.5 0 1 0 13 0 6.5 6.5 0 1 0-13 0M15.5 15.5L20 20',
  settings:
    'M4 7h9M19 7h1M4 17h1M11 17h9M13 7a3 3 0 1 0 6 0 3 3 0 1 0-6 0M5 17a3 3 0 1 0 6 0 3 3 0 1 0-6 0',
  sound: 'M4 9h4l5-4v14l-5-4H4zM16.5 9a4.2 4.2 0 0 1 0 6M19 6a8.5 8.5 0 0 1 0 12',
  states: 'M6 4h12v17l-6-4-6 4z',
  stop: 'M7 7h10v10H7z',
  storage: 'M9 3h9a1 1 0 0 1 1 1v16a1 1 0 0 1-1 1H6a1 1 0 0 1-1-1V7zM10 7v3M13 7v3M16 7v3',
  tools: 'M4 7h16M4 12h16M4 17h16',
  upload: 'M12 16V5M7 10l5-5 5 5M5 20h14',
  video: 'M3 7h12v10H3zM15 11l6-3v8l-6-3',
} as const;

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }): VNode {
  return (
    <svg class="icon" viewBox="0 0 24 24" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}
