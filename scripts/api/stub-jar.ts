import { packJar } from '../midlets/pack-jar.ts';
import type { Api } from './model.ts';
import { writeStubClass } from './stub-class.ts';

/** A jar for a Java compiler's boot class path. */
export function writeStubJar(api: Api): Uint8Array {
  const classes = new Map<string, Uint8Array>();
  for (const type of api.values()) classes.set(`${type.name}.class`, writeStubClass(type));
  return packJar('Manifest-Version: 1.0\n', classes);
}
