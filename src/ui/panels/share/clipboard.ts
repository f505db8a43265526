/**
 * Copies text that may not be ready yet; false if the clipboard is absent or refuses. Call it within the click:
 * Safari allows a write only then, though it will wait for the text.
 */
export async function copyText(text: Promise<string>): Promise<boolean> {
  const blob = text.then((ready) => new Blob([ready], { type: 'text/plain' }));
  // If there turns out to be no text, the clipboard is left alone.
  blob.catch(() => {});
  try {
    await navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
    return true;
  } catch {
    // Older browsers take only plain text.
    return text
      .then((ready) => navigator.clipboard.writeText(ready))
      .then(
        () => true,
        () => false,
      );
  }
}
