/** Long enough for the browser to have started reading the file. */
const URL_LIFETIME_MS = 60_000;

export function download(fileName: string, bytes: Uint8Array<ArrayBuffer>): void {
  const link = document.createElement('a');
  // An app may have written the file, so it must never open as a page of this site.
  link.href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }));
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}
