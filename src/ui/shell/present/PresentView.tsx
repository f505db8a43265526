import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { app } from '../../../state/app';
import { PAGE_VIEWS } from '../../pages';
import { PresentedRun } from './PresentedRun';
import { Slide, StopButton } from './Slide';

const PAGE_SIZE = { width: 1366, height: 700 };
/** A lesson has few words on a screen, so they can be larger. */
const LESSON_SIZE = { width: 960, height: 580 };

/** Explore has a layout of its own for a lecture hall; any other page is magnified as it is. */
export default function PresentView(): ReactElement {
  const page = useStore(app, (state) => state.page);
  if (page === 'explore') return <PresentedRun />;
  const { Component } = PAGE_VIEWS[page];
  return (
    <Slide min={page === 'lessons' ? LESSON_SIZE : PAGE_SIZE} className="flex h-full pt-3 pr-2">
      <div className="relative min-w-0 grow overflow-y-auto">
        <Component />
      </div>
      <div>
        <StopButton />
      </div>
    </Slide>
  );
}
