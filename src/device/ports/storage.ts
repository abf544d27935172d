export interface StoragePort {}
