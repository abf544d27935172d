import { writeFileSync } from 'node:fs';
import { packJar } from '../midlets/pack-jar.ts';
import { describeApi, loadDeclaredClasses } from './bound.ts';
import { writeStubClass } from './stub-class.ts';

/** Writes the bound API as a jar for a Java compiler's boot class path. Gives how many classes. */
export async function writeStubJar(file: string): Promise<number> {
  const api = describeApi(await loadDeclaredClasses());
  const classes = new Map<string, Uint8Array>();
  for (const type of api.values()) classes.set(`${type.name}.class`, writeStubClass(type));
  writeFileSync(file, packJar(classes));
  return classes.size;
}
