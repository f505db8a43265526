import { useEffect, useRef, type ReactElement } from 'react';
import { complaintOf } from '../../../content/examples/welcome';
import { splitBeside } from '../../../explain/piles';
import { Viewpoint } from '../../../explain/viewpoint';
import { without } from '../../../engine';
import { divideOwnThings, navigate } from '../../../state/app';
import { endFirstVisit } from '../../../state/first-visit';
import { Button } from '../../kit/Button';
import { EmptyPanel } from '../../kit/EmptyPanel';
import { MovingPicture } from '../../panels/proof/MovingPicture';
import { useResults } from '../../panels/workspace';

/** The end of the first visit: the GMMS evidence in plain words, and the ways on from it. */
export default function Complaint({ className }: { readonly className: string }): ReactElement {
  const docRun = useResults((results) => results.docRun);
  const gmms = useResults((results) => results.checks.gmms);
  const heading = useRef<HTMLHeadingElement>(null);
  const ready = docRun && gmms;
  // The button that led here is gone.
  useEffect(() => heading.current?.focus(), [ready]);
  if (!ready) return <EmptyPanel className={className} />;
  const view = new Viewpoint(docRun.doc.instance, docRun.run.allocation, gmms.worstAgent);
  const share = gmms.shares[view.agent];
  const { quote, meaning } = complaintOf(view, share);
  const held = view.bundles([view.agent, ...without(share.group, view.agent)]);
  const leaveFor = (go: () => void) => (): void => {
    endFirstVisit();
    go();
  };
  return (
    <section
      aria-label="Complaint"
      className={`panel flex flex-col gap-3 overflow-y-auto p-3 text-[0.9375rem] wide:p-4 ${className}`}
    >
      <h2
        ref={heading}
        tabIndex={-1}
        data-landing
        className="text-lg font-semibold outline-none"
      >{`${view.name} does not think it is fair`}</h2>
      <p className="finding">{quote}</p>
      <MovingPicture
        picture={splitBeside(view, held, share.partition, `${view.name}’s new piles`)}
        className="min-h-56 grow"
      />
      <p>{meaning}</p>
      <div className="flex flex-wrap gap-2 text-sm *:grow">
        <Button look="primary" onClick={leaveFor(() => navigate('lessons'))}>
          Start the lessons
        </Button>
        <Button onClick={endFirstVisit}>Explore on my own</Button>
        <Button look="quiet" className="text-accent" onClick={leaveFor(divideOwnThings)}>
          Divide your own things
        </Button>
      </div>
    </section>
  );
}
