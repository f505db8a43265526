import { useEffect } from 'react';
import { isInField } from '../../kit/keys';
import { lazy } from '../../kit/lazy';
import { showDialog } from '../../kit/overlay';

const ImportDialog = lazy(() => import('./ImportDialog'));

/** Each opening is a fresh dialog, even when a file is dropped on the last one. */
let openings = 0;

export function showImport(input?: File | string): void {
  showDialog(<ImportDialog key={openings++} input={input} />);
}

/** A file dropped anywhere, or a paste that no field or grid has taken, opens the Import dialog. */
export function useImportEntrances(): void {
  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // Otherwise the browser leaves the page to show the file.
      event.preventDefault();
      if (event.type === 'drop') showImport(event.dataTransfer.files[0]);
    };
    const onPaste = (event: ClipboardEvent): void => {
      if (event.defaultPrevented || isInField(event)) return;
      // A spreadsheet puts a picture of the cells beside their text.
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const input = /\S/.test(text) ? text : event.clipboardData?.files[0];
      if (!input) return;
      event.preventDefault();
      showImport(input);
    };
    const listening = new AbortController();
    addEventListener('dragover', onDrag, listening);
    addEventListener('drop', onDrag, listening);
    addEventListener('paste', onPaste, listening);
    return () => listening.abort();
  }, []);
}
