import type { ReactElement } from 'react';
import type { ExampleRequest } from '../../../analysis';
import type { Setting } from '../../../engine';
import { NOTIONS, scaleOrder, type NotionKey } from '../../../notions';
import { notionText } from '../../../notions/explanations';
import { Segments } from '../../kit/Segments';
import { useNotionChoice } from '../../panels/workspace';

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
  const notions = scaleOrder(setting, useNotionChoice());
  const wishFor = (key: NotionKey): keyof Wishes | null =>
    wishes.holds.includes(key) ? 'holds' : wishes.fails.includes(key) ? 'fails' : null;
  const choose = (chosen: NotionKey, wish: keyof Wishes | null): void => {
    const those = (side: keyof Wishes): NotionKey[] =>
      notions.filter((key) => (key === chosen ? wish : wishFor(key)) === side);
    onChange({ holds: those('holds'), fails: those('fails') });
  };
  return (
    <div
      style={{ gridTemplateRows: `repeat(${Math.ceil(notions.length / 2)}, auto)` }}
      className="grid content-start gap-x-6 gap-y-1.5 sm:grid-flow-col sm:grid-cols-2"
    >
      {notions.map((key) => {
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
