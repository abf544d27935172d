// Plays the workload through the real APIs. The clock is set to the number of each step, so the
// latest modification time in what is stored tells how far it got.
import { device, openFile, RecordStore, storage } from './in-page.ts';
import { digestOf, type State, Workload } from './workload.ts';

const FILE = 'C:/private/log';
const STEPS_PER_TASK = 3;

/** Logs `made <step> <time>` after each task, and `stored <step>` now and then. Never ends. */
export async function play(seed: number): Promise<void> {
  const store = RecordStore.openRecordStore('save', true);
  const file = openFile(FILE);
  file.create();
  await storage.flush();

  const workload = new Workload(seed);
  const takeStep = (): void => {
    device.clock.time += 1;
    const step = workload.next();
    if (step.type === 'add') store.addRecord(step.bytes);
    if (step.type === 'set') store.setRecord(step.id, step.bytes);
    if (step.type === 'delete') store.deleteRecord(step.id);
    if (step.type === 'truncate') file.truncate(step.length);
    if (step.type === 'write')
      openFile(FILE).openOutputStreamAt(step.offset).writeBytes(step.bytes);
  };
  const confirm = async (): Promise<void> => {
    const step = device.clock.time;
    await storage.flush();
    console.log(`stored ${step}`);
  };
  setInterval(() => {
    for (let count = 0; count < STEPS_PER_TASK; count++) takeStep();
    console.log(`made ${device.clock.time} ${Date.now()}`);
    void confirm();
  }, 4);
}

export function inspect(): { steps: number; state: State } {
  const store = RecordStore.openRecordStore('save', false);
  const file = openFile(FILE);
  const ids = store.enumerateRecords();
  const records = Array.from({ length: ids.numRecords() }, () => {
    const id = ids.nextRecordId();
    return [id, digestOf(store.getRecord(id)!)] as const;
  });
  return {
    steps: Math.max(store.getLastModified(), file.lastModified()),
    state: {
      records,
      nextId: store.getNextRecordID(),
      file: digestOf(file.openInputStream().readAll()),
    },
  };
}
