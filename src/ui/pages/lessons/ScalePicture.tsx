import type { ReactElement } from 'react';
import { wayBetween } from '../../../content/lessons/arrows';
import { layoutScale } from '../../../drawing/geometry/scale';
import { NOTIONS, type NotionKey } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import { useSize } from '../../kit/measure';
import { ScaleArrows } from '../../panels/fairness/Scale';

interface Props {
  readonly notions: readonly NotionKey[];
  readonly lit: readonly NotionKey[];
}

/** The part of the scale that the reader has met. An arrow stands for a whole chain through notions that are left out. */
export function ScalePicture({ notions, lit }: Props): ReactElement {
  const [ref, size] = useSize();
  const { boxOf, arrowOf } = layoutScale(size, 'goods', notions);
  const pairs = notions.flatMap((from) =>
    notions.flatMap((to) => {
      const between = notions.filter((key) => wayBetween(from, key) && wayBetween(key, to));
      return between.length === 2 ? { from, to } : [];
    }),
  );
  const description = pairs
    .map(({ from, to }) => `${NOTIONS[from].name} implies ${NOTIONS[to].name}.`)
    .join(' ');
  return (
    <div
      ref={ref}
      role="img"
      aria-label={description}
      className="relative mx-auto my-auto h-full max-h-140 w-full max-w-xl"
    >
      {size.width > 0 && (
        <ScaleArrows
          arrows={pairs.map(({ from, to }) => ({
            ...arrowOf(from, to),
            lit: lit.includes(from) && lit[lit.indexOf(from) + 1] === to,
          }))}
        />
      )}
      {notions.map((key) => {
        const { x, y, width, height } = boxOf(key);
        return (
          <span
            key={key}
            style={{ left: x, top: y, width, height }}
            className={`absolute flex flex-col items-center justify-center rounded-lg border text-center ${lit.includes(key) ? 'border-accent bg-accent-wash' : 'border-edge/60 bg-paper'}`}
          >
            <span className="leading-[1.15] font-semibold">{NOTIONS[key].name}</span>
            {height >= 28 && (
              <span className="text-[0.72em] leading-none text-muted">{notionText(key).plainName}</span>
            )}
          </span>
        );
      })}
    </div>
  );
}
