import type { Doc } from '../../document/document';
import { handAllocation } from '../../document/edits';
import { writeSavedFile } from '../../formats/write/saved-file';

/** Safari reads the address after the click has returned, so it is freed later. */
const FREE_AFTER_MS = 60_000;

export function download(fileName: string, content: Blob | string, mediaType = 'text/plain'): void {
  const blob = typeof content === 'string' ? new Blob([content], { type: mediaType }) : content;
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = fileName;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), FREE_AFTER_MS);
}

/** The writer is not loaded lazily, since this rescues the instance when code fails to load. */
export function downloadInstance(doc: Doc, withHandAllocation: boolean): void {
  const text = writeSavedFile(doc.instance, withHandAllocation ? handAllocation(doc) : undefined);
  download('instance.json', text, 'application/json');
}
