import type { ReactElement } from 'react';
import { NOTIONS, notionText } from '../../../content/notions';
import { scaleOrder } from '../../../drawing/geometry/scale';
import type { ExampleRequest, NotionKey, Setting } from '../../../engine';
import { Segments } from '../../kit/Segments';

type Wishes = Pick<ExampleRequest, 'holds' | 'fails'>;

const OPTIONS = [
  { value: null, label: 'Either' },
  { value: 'holds', label: 'Holds' },
  { value: 'fails', label: 'Fails' },
] as const;

const LOOKS = {
  holds: '*:aria-pressed:bg-good-wash! *:aria-pressed:text-good! *:aria-pressed:ring-good!',
  fails: '*:aria-pressed:bg-bad-wash! *:aria-pressed:text-bad! *:aria-pressed:ring-bad!',
};

interface Props {
  readonly setting: Setting;
  readonly wishes: Wishes;
  readonly onChange: (wishes: Wishes) => void;
}

export function NotionChoices({ setting, wishes, onChange }: Props): ReactElement {
  const wishFor = (key: NotionKey): keyof Wishes | null =>
    wishes.holds.includes(key) ? 'holds' : wishes.fails.includes(key) ? 'fails' : null;
  const choose = (chosen: NotionKey, wish: keyof Wishes | null): void => {
    const those = (side: keyof Wishes): NotionKey[] =>
      scaleOrder(setting).filter((key) => (key === chosen ? wish : wishFor(key)) === side);
    onChange({ holds: those('holds'), fails: those('fails') });
  };
  return (
    <div className="grid gap-x-6 gap-y-1.5 sm:grid-flow-col sm:grid-cols-2 sm:grid-rows-5">
      {scaleOrder(setting).map((key) => {
        const wish = wishFor(key);
        return (
          <div key={key} className="flex items-center gap-2">
            <span className="w-13 shrink-0 font-semibold" title={notionText(key, setting).title}>
              {NOTIONS[key].name}
            </span>
            <Segments
              label={NOTIONS[key].name}
              className={`grow ${wish ? LOOKS[wish] : ''}`}
              options={OPTIONS}
              value={wish}
              onChange={(next) => choose(key, next)}
            />
          </div>
        );
      })}
    </div>
  );
}
