import { Sparkles } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { createStore } from 'zustand/vanilla';
import { EXAMPLES, searchExamples } from '../../content/examples';
import type { Example } from '../../content/examples/example';
import { countOf } from '../../engine';
import { openInExplore } from '../../state/app';
import { announce } from '../kit/announce';
import { Button } from '../kit/Button';
import { Dialog } from '../kit/Dialog';
import { lazy } from '../kit/lazy';
import { closeDialog, showDialog } from '../kit/overlay';

const FinderDialog = lazy(() => import('./finder/FinderDialog'));

const TOPICS = Object.keys(EXAMPLES);

/** It outlasts the dialog, for someone who goes through a topic one example at a time. */
const chosenTopic = createStore(() => TOPICS[0]);

function ExampleButton({ name, shows, credit, doc }: Example): ReactElement {
  const open = (): void => {
    closeDialog();
    openInExplore(doc, { step: Infinity });
    announce(`Opened “${name}”.`);
  };
  return (
    <button
      type="button"
      onClick={open}
      className="w-full rounded-lg px-2.5 py-1.5 text-left -outline-offset-2 hover:bg-accent-wash"
    >
      <span className="block font-medium">{name}</span>
      <span className="block text-[0.8125rem] text-muted">
        {shows} {credit && <i>Credit: {credit}.</i>}
      </span>
    </button>
  );
}

/** The examples one topic at a time, or those of all topics that match a search. */
export default function ExamplesDialog(): ReactElement {
  const topic = useStore(chosenTopic);
  const [query, setQuery] = useState('');
  const searching = query.trim() !== '';
  const sections = searching ? searchExamples(query) : [[topic, EXAMPLES[topic]] as const];
  const count = sections.flatMap(([, examples]) => examples).length;
  const choose = (next: string): void => {
    chosenTopic.setState(next);
    setQuery('');
  };
  return (
    <Dialog
      title="Examples"
      wide
      actions={
        <>
          <p className="grow self-center text-muted max-sm:hidden">
            Or say what must hold and what must fail, and get a fresh instance.
          </p>
          <Button icon={Sparkles} onClick={() => showDialog(<FinderDialog />)}>
            Find an example…
          </Button>
        </>
      }
    >
      <div className="grid min-h-[min(29.5rem,100dvh)] content-start gap-x-4 gap-y-2 sm:grid-cols-[14rem_minmax(0,1fr)]">
        <div className="space-y-2">
          <input
            type="search"
            aria-label="Search the examples"
            placeholder="Search the examples"
            value={query}
            onChange={({ target }) => setQuery(target.value)}
            className="field w-full placeholder:text-muted"
          />
          <div
            role="group"
            aria-label="Topic"
            className={`grid gap-1 max-sm:grid-cols-2 ${searching ? 'max-sm:hidden' : ''}`}
          >
            {TOPICS.map((each) => (
              <button
                key={each}
                type="button"
                aria-pressed={!searching && each === topic}
                data-autofocus={each === topic || undefined}
                onClick={() => choose(each)}
                className="min-h-10 rounded-lg px-2.5 text-left leading-tight font-medium text-muted hover:text-ink aria-pressed:bg-accent-wash aria-pressed:text-accent max-sm:bg-wash max-sm:text-[0.8125rem]"
              >
                {each}
              </button>
            ))}
          </div>
        </div>
        <div className="max-sm:-mx-2.5">
          <p role="status" className={count > 0 ? 'sr-only' : 'px-2.5 py-1.5 text-muted'}>
            {count > 0 ? countOf(count, 'example') : 'No example matches.'}
          </p>
          {sections.map(([heading, examples]) => (
            <section key={heading}>
              <h3 className={searching ? 'px-2.5 pt-2 text-xs font-semibold text-muted' : 'sr-only'}>
                {heading}
              </h3>
              <ul>
                {examples.map((example) => (
                  <li key={example.name}>
                    <ExampleButton {...example} />
                  </li>
                ))}
              </ul>
            </section>
          ))}
        </div>
      </div>
    </Dialog>
  );
}
