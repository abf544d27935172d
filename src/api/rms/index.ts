export { RecordComparator, type RecordFilter, type RecordListener } from './callbacks.ts';
export * from './exceptions.ts';
export type { RecordEnumeration } from './record-enumeration.ts';
export { RecordStore } from './record-store.ts';
export { RmsFacade } from './rms-facade.ts';
