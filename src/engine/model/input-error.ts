/** A fault in what the user gave us. The message names the cause and the place, and is shown as it is. */
export class InputError extends Error {
  override name = 'InputError';
}

/** The user's text in quotation marks, cut short so that it cannot swamp a message. */
export function quote(text: string): string {
  return `“${text.length > 40 ? `${text.slice(0, 39)}…` : text}”`;
}

/** Runs `read`, and puts the place in front of any InputError that it throws. */
export function at<T>(place: string, read: () => T): T {
  const result = attempt(read);
  if (result instanceof InputError) throw new InputError(`${place}: ${result.message}`);
  return result;
}

/** What `read` gives, or the InputError that it throws. */
export function attempt<T>(read: () => T): T | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** "1 good", "2,000 goods". */
export function countOf(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}
