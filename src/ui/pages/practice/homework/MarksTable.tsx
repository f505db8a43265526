import { memo, useState, type KeyboardEvent, type ReactElement } from 'react';
import type { Homework } from '../../../../content/homework/homework';
import { scoreOf, type Marked, type Outcome } from '../../../../content/homework/marking';
import { showDialog } from '../../../kit/overlay';
import { Select } from '../../../kit/Select';
import { TableHead } from '../../../kit/TableHead';
import { AnswerDialog } from './AnswerDialog';

const LOOKS: Record<Outcome, { readonly sign: string; readonly className: string }> = {
  right: { sign: '✓', className: 'bg-good-wash text-good' },
  wrong: { sign: '✗', className: 'bg-bad-wash text-bad' },
  unfinished: { sign: '–', className: 'bg-wash text-muted' },
};

const ORDERS = [
  { value: 'name', label: 'Name' },
  { value: 'total', label: 'Total, lowest first' },
];

/** The table is one stop for Tab, since it may hold thousands of buttons. */
function moveFocus(event: KeyboardEvent<HTMLElement>, width: number): void {
  const step = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -width, ArrowDown: width }[event.key];
  if (step === undefined) return;
  event.preventDefault();
  const buttons = [...event.currentTarget.querySelectorAll('button')];
  buttons[buttons.findIndex((button) => button === event.target) + step]?.focus();
}

export interface MarksProps {
  readonly homework: Homework;
  readonly rows: readonly Marked[];
}

export const MarksTable = memo(function MarksTable({ homework, rows }: MarksProps): ReactElement {
  const [order, setOrder] = useState('name');
  const sorted = order === 'name' ? rows : rows.toSorted((a, b) => scoreOf(a) - scoreOf(b));
  const { specs } = homework;
  return (
    <section className="panel space-y-2 p-4">
      <div className="flex flex-wrap items-center justify-between gap-2">
        <h3 className="heading">Marks</h3>
        <Select label="Order" options={ORDERS} value={order} onChange={setOrder} />
      </div>
      <p className="text-muted">Each mark opens its answer. The arrow keys move between them.</p>
      <div className="relative overflow-x-auto">
        <table aria-label="Marks" className="w-full text-center">
          <TableHead
            className="*:first:text-left"
            headings={['Student', 'Total', ...specs.map((_, index) => `${index + 1}`)]}
          />
          <tbody onKeyDown={(event) => moveFocus(event, specs.length)}>
            {sorted.map((row, place) => (
              <tr key={place} className="border-b *:px-1 *:py-1">
                <th scope="row" className="w-full min-w-28 text-left font-medium wrap-anywhere">
                  <bdi>{row.student}</bdi>
                  {row.account && (
                    <span className="block text-xs font-normal text-muted">
                      <bdi>{row.account.name}</bdi>, {row.account.id}
                    </span>
                  )}
                </th>
                <td className="font-semibold">{scoreOf(row)}</td>
                {row.outcomes.map((outcome, index) => (
                  <td key={index}>
                    <button
                      type="button"
                      tabIndex={place + index === 0 ? 0 : -1}
                      aria-label={`${row.student}, exercise ${index + 1}: ${outcome}`}
                      onClick={() =>
                        showDialog(
                          <AnswerDialog homework={homework} rows={sorted} row={place} index={index} />,
                        )
                      }
                      className={`size-8 rounded-md font-bold hover:ring-1 ${LOOKS[outcome].className}`}
                    >
                      {LOOKS[outcome].sign}
                    </button>
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
    </section>
  );
});
