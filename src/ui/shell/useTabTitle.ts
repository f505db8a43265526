import { useEffect } from 'react';
import { useStore } from 'zustand';
import { sizeText } from '../../explain/vocabulary';
import { isolate, listOf } from '../../explain/words';
import type { Instance } from '../../engine';
import { showsDocument } from '../../formats/link/link';
import { app } from '../../state/app';
import { firstVisit } from '../../state/first-visit';
import { titleSubject } from '../kit/page-info';
import { PAGE_VIEWS } from '../pages';
import { useDoc } from '../panels/workspace';

/** The page's own, which a newcomer may bookmark. There is no document when the build renders the first screen. */
const FRONT_TITLE = globalThis.document?.title;

/** "Piano, Sofa and 7 more · 4 agents × 9 goods". */
function instanceTitle(instance: Instance): string {
  const names = instance.goods.map((name) => isolate(name, 16));
  return `${listOf(names, 'and', 3)} · ${sizeText(instance)}`;
}

/** Keeps the tab's title saying what is in it, the most telling part first. */
export function useTabTitle(): void {
  const page = useStore(app, (state) => state.page);
  const damaged = useStore(app, (state) => state.damagedLink !== null);
  const subject = useStore(titleSubject);
  const welcoming = useStore(firstVisit) && page === 'explore';
  const instance = useDoc((doc) => doc.instance);
  useEffect(() => {
    const parts = [
      subject,
      page !== 'explore' && PAGE_VIEWS[page].name,
      showsDocument(page) && !damaged && instanceTitle(instance),
      'Maximin Lab',
    ];
    document.title = welcoming && !subject ? FRONT_TITLE : parts.filter(Boolean).join(' · ');
  }, [page, damaged, subject, welcoming, instance]);
}
