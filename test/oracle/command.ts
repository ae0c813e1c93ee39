/** Runs an npm script's body, which returns whether it passed. A failure shows as its message, without a stack. */
export function command(body: () => boolean): void {
  try {
    process.exitCode = body() ? 0 : 1;
  } catch (error) {
    console.error(error instanceof Error ? error.message : error);
    process.exitCode = 2;
  }
}
