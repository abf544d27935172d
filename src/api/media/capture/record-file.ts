import { openConnection } from '../../connector/open.ts';
import type { FileConnection } from '../../file/file-connection.ts';
import type { OutputStream } from '../../io/output-stream.ts';
import { MediaException } from '../exceptions.ts';

/** Goes through `Connector`, so that an app with no use for files does not load them. */
export function createRecordFile(locator: string): OutputStream {
  if (!/^file:\/\//i.test(locator)) {
    throw new MediaException(`Sound can be recorded only to a file:// URL, not ${locator}`);
  }
  const file = openConnection(locator) as FileConnection;
  try {
    if (file.exists()) file.truncate(0);
    else file.create();
    return file.openOutputStream();
  } finally {
    file.close();
  }
}
