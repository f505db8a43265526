import { useStore } from 'zustand';
import type { Doc } from '../../document/document';
import { hasOwnPicture, type DocScene } from '../../document/scene';
import { coversRun, type View } from '../../document/view';
import { settingOf, type Setting, type TraceEvent } from '../../engine';
import { sceneAt } from '../../explain/scene';
import { vocabularyOf, type Vocabulary } from '../../explain/vocabulary';
import { scaleOrder, type NotionChoice, type NotionKey } from '../../notions';
import { mainWorkspace } from '../../state/app';
import type { Results } from '../../state/results';
import type { ViewState, Workspace } from '../../state/workspace';

/** The workspace that the grid, graph and evidence show. */
export function useWorkspace(): Workspace {
  return mainWorkspace;
}

export function useDoc<T>(select: (doc: Doc) => T): T {
  return useStore(useWorkspace().document, select);
}

export function useSetting(): Setting {
  return useDoc(({ instance }) => settingOf(instance));
}

export function useNotionChoice(): NotionChoice {
  return useStore(useWorkspace().notions);
}

/** The notions on show, the stronger first. */
export function useScaleOrder(): NotionKey[] {
  return scaleOrder(useSetting(), useNotionChoice());
}

export function useVocabulary(): Vocabulary {
  return useDoc(({ instance }) => vocabularyOf(instance));
}

export function useView<T>(select: (view: ViewState) => T): T {
  return useStore(useWorkspace().view, select);
}

export function useResults<T>(select: (results: Results) => T): T {
  return useStore(useWorkspace().results, select);
}

/** How the run is drawn. It follows the run that is showing, which may be of an earlier document. */
export function usePicture(): View['picture'] {
  const chosen = useView((view) => view.picture);
  return useHasOwnPicture() ? 'piles' : chosen;
}

export function useHasOwnPicture(): boolean {
  const doc = useDoc(hasOwnPicture);
  return useResults(({ docRun }) => (docRun ? hasOwnPicture(docRun.doc) : doc));
}

/** The event to light up in the grid and the pseudocode: none while it is out of date, or evidence covers the run. */
export function useLitEvent(): TraceEvent | null {
  const scene = useScene();
  const fresh = useResults((results) => results.fresh);
  const covered = useView(coversRun);
  return fresh && !covered && scene && scene.doc.mode !== 'hand' ? scene.event : null;
}

/** The step that is showing, or the result while evidence or a proof is open; null until the first run arrives. */
export function useScene(): DocScene | null {
  const docRun = useResults((results) => results.docRun);
  const step = useView((view) => (coversRun(view) ? Infinity : view.step));
  return docRun && sceneAt(docRun, step);
}
