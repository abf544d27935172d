/** A file that the user has given, or one found in a folder or a zip of theirs. */
export interface GivenFile {
  /** With its folders, if it lay in any. */
  readonly path: string;
  read(): Promise<Uint8Array>;
}

export function givenFile(file: File, path = file.webkitRelativePath || file.name): GivenFile {
  return { path, read: async () => new Uint8Array(await file.arrayBuffer()) };
}

/** Everything that was dropped, with folders opened. Call it during the event, or it is gone. */
export async function filesOfDrop({ items }: DataTransfer): Promise<GivenFile[]> {
  const found = [...items].map(async (item) => {
    const entry = item.webkitGetAsEntry();
    if (entry?.isDirectory) return filesOfEntry(entry);
    const file = item.getAsFile();
    return file === null ? [] : [givenFile(file)];
  });
  return (await Promise.all(found)).flat();
}

async function filesOfEntry(entry: FileSystemEntry): Promise<GivenFile[]> {
  if (entry.isFile) {
    const read = async (): Promise<Uint8Array> => {
      const open = (entry as FileSystemFileEntry).file.bind(entry);
      return givenFile(await new Promise<File>(open)).read();
    };
    return [{ path: entry.fullPath.slice(1), read }];
  }

  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: GivenFile[] = [];
  // A folder is handed over a hundred entries at a time.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>(reader.readEntries.bind(reader));
    if (batch.length === 0) return files;
    for (const child of batch) files.push(...(await filesOfEntry(child)));
  }
}
