import type { AppDefinition } from '../../browser/app-definition.ts';

/** A folder of `examples/`, whose code is fetched only when it is played. */
export interface Sample {
  readonly id: string;
  readonly name: string;
  load(): Promise<AppDefinition>;
}

export const FIRST_SAMPLE = 'pyramid';

const MODULES = import.meta.glob<AppDefinition>('../../../examples/*/app.ts', {
  import: 'default',
});

export const SAMPLES: readonly Sample[] = Object.entries(MODULES).map(([path, load]) => {
  const id = path.split('/').at(-2)!;
  return { id, name: id[0]!.toUpperCase() + id.slice(1).replaceAll('-', ' '), load };
});

export function findSample(id: string): Sample | undefined {
  return SAMPLES.find((sample) => sample.id === id);
}
