const ICONS = import.meta.glob<string>('./sample-icons/*.png', {
  query: '?url&no-inline',
  import: 'default',
  eager: true,
});

/** The address of a sample's icon, if it has one. */
export function sampleIconOf(id: string): string | undefined {
  return ICONS[`./sample-icons/${id}.png`];
}
