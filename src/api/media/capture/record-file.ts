import { openConnection } from '../../connector/open.ts';
import { findProtocol } from '../../connector/protocols.ts';
import type { FileConnection } from '../../file/file-connection.ts';
import type { OutputStream } from '../../io/output-stream.ts';
import { MediaException, openingLocator } from '../exceptions.ts';

const FILE_URL = /^file:\/\/[^/]*\//i;

/** Goes through `Connector`, so that an app with no use for files does not load them. */
export function createRecordFile(locator: string): OutputStream {
  if (!FILE_URL.test(locator)) {
    throw new MediaException(`Sound can be recorded only to a file:/// URL, not ${locator}`);
  }
  if (findProtocol('file') === undefined) {
    throw new MediaException("To record to a file, an app must import 'midlet-gl/file'.");
  }
  const file = openingLocator(() => openConnection(locator)) as FileConnection;
  try {
    if (file.exists()) file.truncate(0);
    else file.create();
    return file.openOutputStream();
  } finally {
    file.close();
  }
}
