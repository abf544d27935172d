// Writes the jar that Java code compiles against, from the bindings. It needs no Java.
//
//   tsx scripts/api-jar.ts [FILE.jar]
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describeApi, loadDeclaredClasses } from './api/bound.ts';
import { writeStubJar } from './api/stub-jar.ts';

const file = process.argv[2] ?? 'dist/midlet-gl-api.jar';
const api = describeApi(await loadDeclaredClasses());
mkdirSync(dirname(file), { recursive: true });
writeFileSync(file, writeStubJar(api));
console.log(`${file}: ${api.size} classes`);
