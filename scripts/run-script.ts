/** Runs a script's body. A failure prints its message alone, unless it is a bug, and exits with 1. */
export async function runScript(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    console.error(error instanceof Error && !isBug(error) ? error.message : error);
    process.exitCode = 1;
  }
}

/** Node's own complaints of wrong arguments are `TypeError`s too, but have a code. */
function isBug(error: Error): boolean {
  return (error instanceof TypeError || error instanceof ReferenceError) && !('code' in error);
}
