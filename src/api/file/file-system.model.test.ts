import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startOnDatabase } from '../../testing/database-phone.ts';
import { elementsOf, openFile } from '../../testing/files.ts';
import { IOException } from '../../vm/runtime/exceptions.ts';

const name = fc.constantFrom('a', 'b', 'A');
const names = fc.oneof({ weight: 2, arbitrary: fc.tuple(name) }, fc.tuple(name, name));
/** Around the ends of chunks, where mistakes would be. */
const size = fc.constantFrom(0, 1, 100, 8191, 8192, 8193, 16384, 20000);
const type = fc.oneof(
  fc.constantFrom('create', 'write'),
  fc.constantFrom('mkdir', 'write', 'truncate', 'rename', 'delete', 'flush', 'restart'),
);
const operation = fc.record({ type, names, name, offset: size, length: size, seed: fc.nat(255) });

// In the model a directory is a map from a folded name to { name, content }, and a file is a Buffer.
const bytesOf = ({ length, seed }) =>
  Buffer.from(new Uint8Array(length).map((_, at) => seed + (at % 251)));

/** Returns whether the operation is possible. */
function applyToModel(root, operation) {
  const { type, names, name, offset } = operation;
  const parent = names.length === 1 ? root : root.get(names[0].toLowerCase())?.content;
  if (!(parent instanceof Map)) return false;
  const key = names.at(-1).toLowerCase();
  const entry = parent.get(key);

  if (type === 'create' || type === 'mkdir') {
    const content = type === 'mkdir' ? new Map() : Buffer.alloc(0);
    return entry === undefined && Boolean(parent.set(key, { name: names.at(-1), content }));
  }
  if (entry === undefined) return false;
  if (type === 'delete') return !(entry.content.size > 0) && parent.delete(key);
  if (type === 'rename') {
    const other = parent.get(name.toLowerCase());
    if (other !== undefined && (other !== entry || entry.name === name)) return false;
    parent.delete(key);
    return Boolean(parent.set(name.toLowerCase(), { ...entry, name }));
  }
  if (entry.content instanceof Map) return false;
  const before = entry.content.subarray(0, offset);
  const after = entry.content.subarray(before.length + operation.length);
  entry.content = type === 'truncate' ? before : Buffer.concat([before, bytesOf(operation), after]);
  return true;
}

function applyToFiles(base, operation) {
  const file = openFile(base + operation.names.join('/'));
  if (operation.type === 'write') {
    file.openOutputStreamAt(operation.offset).writeBytes(bytesOf(operation));
  } else if (operation.type === 'truncate') file.truncate(operation.offset);
  else file[operation.type](operation.name);
}

function describeModel(directory) {
  const entries = [...directory.values()].map(({ name, content }) =>
    content instanceof Map
      ? [`${name}/`, describeModel(content)]
      : [name, content.toString('latin1')],
  );
  return Object.fromEntries(entries);
}

function describeFiles(path) {
  const file = openFile(path);
  if (!path.endsWith('/')) return Buffer.from(file.openInputStream().readAll()).toString('latin1');
  return Object.fromEntries(
    elementsOf(file.list()).map((name) => [name, describeFiles(path + name)]),
  );
}

it.each(['E:/', 'C:/private/'])(
  '%s agrees with a tree through any changes and restarts',
  async (top) => {
    let runs = 0;
    const property = fc.asyncProperty(
      fc.array(operation, { minLength: 20, maxLength: 50 }),
      async (operations) => {
        const base = `${top}model ${++runs}/`;
        const model = new Map();
        let storage = await startOnDatabase(`Files ${runs}`);
        openFile(base).mkdir();

        for (const step of [...operations, { type: 'restart' }]) {
          if (step.type === 'flush') {
            await storage.flush();
          } else if (step.type === 'restart') {
            await storage.close();
            storage = await startOnDatabase(`Files ${runs}`);
          } else if (applyToModel(model, step)) {
            applyToFiles(base, step);
          } else {
            expect(() => applyToFiles(base, step)).toThrow(IOException);
          }
          expect(describeFiles(base)).toEqual(describeModel(model));
        }
        await storage.close();
      },
    );
    await fc.assert(property, { seed: 2, numRuns: 25 });
  },
);
