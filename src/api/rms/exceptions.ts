import { Exception } from '../../vm/runtime/exceptions.ts';

export class RecordStoreException extends Exception {}
export class InvalidRecordIDException extends RecordStoreException {}
export class RecordStoreFullException extends RecordStoreException {}
export class RecordStoreNotFoundException extends RecordStoreException {}
export class RecordStoreNotOpenException extends RecordStoreException {}
