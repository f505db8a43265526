let closed = false;

/** A reader such as `head` may leave before the output ends. That is no fault, and must not hide one. */
export function ignoreClosedOutput(): void {
  process.stdout.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

export function isOutputClosed(): boolean {
  return closed;
}

/** Waiting lets a slow reader have each line before the next search takes the thread. */
export async function print(line: object): Promise<void> {
  if (closed) return;
  const error = await new Promise<unknown>((resolve) =>
    process.stdout.write(`${JSON.stringify(line)}\n`, resolve),
  );
  closed = Boolean(error);
}
