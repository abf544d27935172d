import {
  type ApiPackage,
  bindClass,
  bindException,
  bindInterface,
} from '../../vm/binding/binding.ts';
import { RecordComparator } from './callbacks.ts';
import {
  InvalidRecordIDException,
  RecordStoreException,
  RecordStoreFullException,
  RecordStoreNotFoundException,
  RecordStoreNotOpenException,
} from './exceptions.ts';
import { RecordEnumeration } from './record-enumeration.ts';
import { OpenStores, RecordStore } from './record-store.ts';

const RMS = 'javax.microedition.rms';
const FAILED = 'RecordStoreException';
const FULL = 'RecordStoreFullException';
const NOT_FOUND = 'RecordStoreNotFoundException';
const NOT_OPEN = 'RecordStoreNotOpenException';
const INVALID_ID = 'InvalidRecordIDException';
const OPEN_FAULTS = `${FAILED}, ${FULL}, ${NOT_FOUND}`;
const RECORD_FAULTS = `${NOT_OPEN}, ${INVALID_ID}, ${FAILED}`;

export default {
  bindings: [
    bindClass(`${RMS}.RecordStore`, RecordStore, {
      members: [
        'static final int AUTHMODE_PRIVATE',
        'static final int AUTHMODE_ANY',
        `static RecordStore openRecordStore(String, boolean) throws ${OPEN_FAULTS}`,
        `static RecordStore openRecordStore(String, boolean, int, boolean) throws ${OPEN_FAULTS}`,
        `static RecordStore openRecordStore(String, String, String) throws ${FAILED}, ${NOT_FOUND} as openSharedRecordStore`,
        `static void deleteRecordStore(String) throws ${FAILED}, ${NOT_FOUND}`,
        'static String[] listRecordStores()',
        `void closeRecordStore() throws ${NOT_OPEN}, ${FAILED}`,
        `void setMode(int, boolean) throws ${FAILED}`,
        `String getName() throws ${NOT_OPEN}`,
        `int getVersion() throws ${NOT_OPEN}`,
        `int getNumRecords() throws ${NOT_OPEN}`,
        `int getSize() throws ${NOT_OPEN}`,
        `int getSizeAvailable() throws ${NOT_OPEN}`,
        `long getLastModified() throws ${NOT_OPEN}`,
        `int getNextRecordID() throws ${NOT_OPEN}, ${FAILED}`,
        'void addRecordListener(RecordListener)',
        'void removeRecordListener(RecordListener)',
        `int addRecord(byte[], int, int) throws ${NOT_OPEN}, ${FAILED}, ${FULL}`,
        `void setRecord(int, byte[], int, int) throws ${RECORD_FAULTS}, ${FULL}`,
        `void deleteRecord(int) throws ${RECORD_FAULTS}`,
        `int getRecordSize(int) throws ${RECORD_FAULTS}`,
        `byte[] getRecord(int) throws ${RECORD_FAULTS}`,
        `int getRecord(int, byte[], int) throws ${RECORD_FAULTS} as getRecordInto`,
        `RecordEnumeration enumerateRecords(RecordFilter, RecordComparator, boolean) throws ${NOT_OPEN}`,
      ],
    }),
    bindInterface(`${RMS}.RecordEnumeration`, {
      members: [
        'int numRecords()',
        'boolean hasNextElement()',
        'boolean hasPreviousElement()',
        `int nextRecordId() throws ${INVALID_ID}`,
        `int previousRecordId() throws ${INVALID_ID}`,
        `byte[] nextRecord() throws ${INVALID_ID}, ${NOT_OPEN}, ${FAILED}`,
        `byte[] previousRecord() throws ${INVALID_ID}, ${NOT_OPEN}, ${FAILED}`,
        'void reset()',
        'void rebuild()',
        'void keepUpdated(boolean)',
        'boolean isKeptUpdated()',
        'void destroy()',
      ],
    }),
    bindClass(`${RMS}.RecordEnumerationImpl`, RecordEnumeration, {
      hidden: true,
      interfaces: [`${RMS}.RecordEnumeration`],
    }),
    bindInterface(`${RMS}.RecordFilter`, { members: ['boolean matches(byte[])'] }),
    bindInterface(`${RMS}.RecordComparator`, {
      constants: RecordComparator,
      members: [
        'static final int PRECEDES',
        'static final int EQUIVALENT',
        'static final int FOLLOWS',
        'int compare(byte[], byte[])',
      ],
    }),
    bindInterface(`${RMS}.RecordListener`, {
      members: [
        'void recordAdded(RecordStore, int)',
        'void recordChanged(RecordStore, int)',
        'void recordDeleted(RecordStore, int)',
      ],
    }),
    bindException(`${RMS}.${FAILED}`, RecordStoreException),
    bindException(`${RMS}.${FULL}`, RecordStoreFullException),
    bindException(`${RMS}.${NOT_FOUND}`, RecordStoreNotFoundException),
    bindException(`${RMS}.${NOT_OPEN}`, RecordStoreNotOpenException),
    bindException(`${RMS}.${INVALID_ID}`, InvalidRecordIDException),
  ],
  stateClasses: { 'rms.OpenStores': OpenStores },
} satisfies ApiPackage;
