import 'fake-indexeddb/auto';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { startOnDatabase } from '../../testing/database-phone.ts';
import { InvalidRecordIDException, RecordStore } from './index.ts';

const id = fc.integer({ min: 0, max: 8 });
const data = fc.array(fc.integer({ min: -4, max: 4 }), { maxLength: 3 });
const operation = fc.oneof(
  { weight: 4, arbitrary: fc.record({ type: fc.constant('add'), data }) },
  { weight: 3, arbitrary: fc.record({ type: fc.constant('set'), id, data }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('delete'), id }) },
  fc.record({ type: fc.constantFrom('restart', 'flush', 'recreate') }),
);

const isEven = (record) => (record[0] ?? 0) % 2 === 0;
const descending = (a, b) => (b[0] ?? 0) - (a[0] ?? 0);

function open() {
  const store = RecordStore.openRecordStore('model', true);
  return {
    store,
    view: store.enumerateRecords({ matches: isEven }, { compare: descending }, true),
  };
}

function expectAgreement({ store, view }, model) {
  const records = [...model.records];
  expect(records.map(([key]) => [key, [...(store.getRecord(key) ?? [])]])).toEqual(records);
  expect(store.getNumRecords()).toBe(records.length);
  expect([store.getNextRecordID(), store.getVersion()]).toEqual([model.nextId, model.version]);

  const sorted = records
    .filter(([, bytes]) => isEven(bytes))
    .sort((a, b) => descending(a[1], b[1]));
  view.reset();
  const ids = Array.from({ length: view.numRecords() }, () => view.nextRecordId());
  expect(ids).toEqual(sorted.map(([key]) => key));
}

it('agrees with a map of records through any changes and restarts', async () => {
  let runs = 0;
  const property = fc.asyncProperty(
    fc.array(operation, { minLength: 10, maxLength: 40 }),
    async (operations) => {
      const app = `Records ${++runs}`;
      let storage = await startOnDatabase(app);
      let real = open();
      let model = { records: new Map(), nextId: 1, version: 0 };

      for (const { type, id, data } of [...operations, { type: 'restart' }]) {
        if (type === 'flush') {
          await storage.flush();
        } else if (type === 'restart') {
          await storage.close();
          storage = await startOnDatabase(app);
          real = open();
        } else if (type === 'recreate') {
          real.store.closeRecordStore();
          RecordStore.deleteRecordStore('model');
          real = open();
          model = { records: new Map(), nextId: 1, version: 0 };
        } else if (type === 'add') {
          expect(real.store.addRecord(Int8Array.from(data))).toBe(model.nextId);
          model.records.set(model.nextId++, data);
          model.version += 1;
        } else {
          const change = () =>
            type === 'set'
              ? real.store.setRecord(id, Int8Array.from(data))
              : real.store.deleteRecord(id);
          if (model.records.has(id)) {
            change();
            model.records[type](id, data);
            model.version += 1;
          } else {
            expect(change).toThrow(InvalidRecordIDException);
          }
        }
        expectAgreement(real, model);
      }
      await storage.close();
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 40 });
});
