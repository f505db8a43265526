import { ArrowLeft, ArrowRight, ExternalLink } from 'lucide-react';
import type { ReactElement, ReactNode } from 'react';
import { paramsAfter, paramsBefore, type Place } from '../../../formats/link/lesson';
import { navigate, openInExplore } from '../../../state/app';
import { Button } from '../../kit/Button';
import type { LiveStage } from './useStage';

interface Props {
  readonly place: Place;
  readonly live: LiveStage;
  readonly className: string;
  /** A further control, for which the way to Explore gives up its label. */
  readonly children?: ReactNode;
}

export function StageFooter({ place, live: { workspace, done }, className, children }: Props): ReactElement {
  const next = paramsAfter(place);
  const explore = (): void => {
    const { step, evidence, agent } = workspace.view.getState();
    openInExplore(workspace.doc, { step, evidence, agent });
  };
  return (
    <nav aria-label="Lesson" className={`flex shrink-0 items-center gap-1.5 border-t ${className}`}>
      <Button icon={ArrowLeft} label="Back" onClick={() => navigate('lessons', paramsBefore(place))} />
      <Button look="quiet" icon={ExternalLink} label="Open in Explore" onClick={explore}>
        {!children && 'Open in Explore'}
      </Button>
      {children}
      <Button
        look={done ? 'primary' : 'outline'}
        className="ml-auto min-w-24"
        onClick={() => navigate('lessons', next ?? {})}
      >
        {!next ? 'Finish' : next.lesson === place.key ? 'Next' : 'Next lesson'}
        <ArrowRight aria-hidden className="size-4" />
      </Button>
    </nav>
  );
}
