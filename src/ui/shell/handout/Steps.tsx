import { memo, type ReactElement } from 'react';
import { stepTitle } from '../../../content/captions';
import { stepSentence } from '../../../content/run-steps';
import { hasOwnPicture, type DocRun } from '../../../document/scene';
import { chooseSteps } from '../../../drawing/geometry/pictured-steps';
import { layoutRun, stillAt, stillSize } from '../../../drawing/geometry/run-layout';
import { countOf, indices } from '../../../engine';
import { vocabularyOf } from '../../../explain/vocabulary';
import { EnvyTable } from '../../panels/graph/EnvyTable';
import { StillFigure } from '../../panels/run/StillFigure';

interface Props {
  readonly docRun: DocRun;
  readonly count: number;
}

/** Half a page's width, laid out small enough that its text is still legible on paper. */
const HALF_PAGE = { width: 420, height: 290 };

/** Each step with its picture and sentence: two abreast, if the goods can keep their names at that size. */
export const Steps = memo(function Steps({ docRun, count }: Props): ReactElement {
  const steps = chooseSteps(docRun, count);
  const abreast = steps.length > 1 && layoutRun(docRun, HALF_PAGE)?.chip.label === 'name' ? 2 : 1;
  const size = abreast === 2 ? HALF_PAGE : stillSize(docRun);
  const layout = hasOwnPicture(docRun.doc) ? null : layoutRun(docRun, size);
  const { item, value } = vocabularyOf(docRun.doc.instance);
  const { length } = docRun.run.events;

  const picture = (step: number): ReactElement => {
    const scene = stillAt(docRun, step);
    return (
      <figure key={step} className="relative min-w-0">
        <div aria-hidden className="mx-auto max-w-140" style={{ aspectRatio: size.width / size.height }}>
          <StillFigure scene={scene} size={size} />
        </div>
        {step === length && <EnvyTable scene={scene} />}
        <figcaption className="px-1 pt-1 text-xs wrap-anywhere">
          <strong>{stepTitle(docRun, step)}.</strong> {stepSentence(docRun, step)}
        </figcaption>
      </figure>
    );
  };
  return (
    <section>
      <h2 className="heading">{steps.length > 1 ? 'Step by step' : 'The result'}</h2>
      <p className="break-after-avoid pb-2 text-muted">
        {layout && `An arrow from A to B means that A envies B. The number is her bundle’s ${value} to her. `}
        {layout?.chip.label === 'number' && `The ${item}s are numbered in the order of the table. `}
        {steps.length > 1 &&
          steps.length <= length &&
          `The run has ${countOf(length, 'step')}, and only some are shown.`}
      </p>
      {/* Rows of their own, since some browsers cut a long grid through its pictures. */}
      {indices(Math.ceil(steps.length / abreast)).map((row) => (
        <div
          key={row}
          className={`grid break-inside-avoid gap-4 border-t py-2 ${abreast === 2 ? 'sm:grid-cols-2 print:grid-cols-2' : ''}`}
        >
          {steps.slice(row * abreast, (row + 1) * abreast).map(picture)}
        </div>
      ))}
    </section>
  );
});
