import { Check, Play } from 'lucide-react';
import { useState, type ReactElement } from 'react';
import { useStore } from 'zustand';
import { WELCOME, type WelcomePart } from '../../../content/examples/welcome';
import { endFirstVisit, firstVisit } from '../../../state/first-visit';
import { Button } from '../../kit/Button';
import { useView, useWorkspace } from '../../panels/workspace';

export interface WelcomeStep {
  readonly part: WelcomePart;
  /** Does what the part's button says. */
  readonly act: () => void;
}

/** How far a newcomer has come, read from the run itself, so that the ordinary controls advance it too. Null for anyone else. */
export function useWelcomeStep(): WelcomeStep | null {
  const workspace = useWorkspace();
  const active = useStore(firstVisit);
  const step = useView((view) => view.step);
  const [asked, setAsked] = useState(false);
  if (!active) return null;
  if (step === 0) return { part: 'story', act: () => workspace.goTo(1, true) };
  if (step < Infinity) return { part: 'run', act: () => workspace.goTo(Infinity) };
  return { part: asked ? 'complaint' : 'question', act: () => setAsked(true) };
}

function Action({ part, act }: WelcomeStep): ReactElement | null {
  const { action } = WELCOME[part];
  return (
    action && (
      <Button
        look={part === 'run' ? 'outline' : 'primary'}
        icon={part === 'story' ? Play : undefined}
        onClick={act}
      >
        {action}
      </Button>
    )
  );
}

/** Stands in for the verdicts until a newcomer has asked for them. */
export function WelcomePanel(welcome: WelcomeStep): ReactElement {
  const parts = Object.keys(WELCOME) as WelcomePart[];
  const reached = parts.indexOf(welcome.part);
  return (
    <section aria-label="Welcome" className="panel flex flex-col gap-3 p-4 pt-3">
      <h2 className="heading leading-8">New here?</h2>
      <ol className="space-y-3">
        {parts.map((part, place) => (
          <li
            key={part}
            aria-current={place === reached ? 'step' : undefined}
            className="flex items-center gap-2 text-muted aria-[current]:font-semibold aria-[current]:text-ink"
          >
            <span
              className={`grid size-6 place-items-center rounded-full text-xs font-semibold ${place === reached ? 'bg-accent text-paper' : 'bg-wash'}`}
            >
              {place < reached ? <Check aria-hidden className="size-3.5" /> : place + 1}
            </span>
            {WELCOME[part].title}
          </li>
        ))}
      </ol>
      <div className="flex flex-col gap-3 rounded-lg bg-accent-wash p-3 text-[0.9375rem]">
        <p role="status">{WELCOME[welcome.part].text}</p>
        <Action {...welcome} />
      </div>
      <Button look="quiet" className="mt-auto text-accent" onClick={endFirstVisit}>
        Skip to the verdicts
      </Button>
    </section>
  );
}

/** The same on a phone, in place of the verdict above the panels. */
export function WelcomeBar(welcome: WelcomeStep): ReactElement {
  return (
    <section
      aria-label="Welcome"
      className="mx-2 mb-2 flex min-h-28 shrink-0 flex-col justify-between gap-1 rounded-xl bg-accent-wash px-3 py-2"
    >
      <p role="status">{WELCOME[welcome.part].text}</p>
      <div className="flex justify-between">
        <Action {...welcome} />
        <Button look="quiet" className="-mr-1 text-accent" onClick={endFirstVisit}>
          Skip the intro
        </Button>
      </div>
    </section>
  );
}

export interface ExploreProps {
  readonly welcome: WelcomeStep | null;
  /** Takes the run's place at the end of a first visit. */
  readonly complaint: ReactElement | null;
}
