// Writes the jar that Java code compiles against, from the bindings. It needs no Java.
//
//   tsx scripts/api-jar.ts [FILE.jar]
import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { writeStubJar } from './api/stub-jar.ts';

const file = process.argv[2] ?? 'dist/midlet-gl-api.jar';
mkdirSync(dirname(file), { recursive: true });
const count = await writeStubJar(file);
console.log(`${file}: ${count} classes`);
