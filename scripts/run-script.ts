/** Runs a script's body. A failure prints its message alone, unless it is a bug, and exits with 1. */
export async function runScript(body: () => Promise<void>): Promise<void> {
  try {
    await body();
  } catch (error) {
    const isBug = error instanceof TypeError || error instanceof ReferenceError;
    console.error(error instanceof Error && (!isBug || 'code' in error) ? error.message : error);
    process.exitCode = 1;
  }
}
