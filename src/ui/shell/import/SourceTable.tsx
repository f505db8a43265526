import { useState, type ReactElement } from 'react';
import type { Axis, Line, Role } from '../../../formats/read/reading';
import { Select } from '../../kit/Select';
import { cellsOf, type PackedOutline } from './attempt';
import { shortenHeading } from './LinePicker';

interface Props extends Pick<PackedOutline, 'rows' | 'columns'> {
  readonly outline: PackedOutline;
  readonly headingAt: (index: number) => string;
  readonly onChange: (line: Line, role: Role) => void;
}

const ROLES = [
  { value: 'names', label: 'Names' },
  { value: 'values', label: 'Values' },
  { value: 'skip', label: 'Skipped' },
] as const;
const MAX_CELL_LENGTH = 14;

function Text({ children = '' }: { readonly children?: string }): ReactElement {
  return <bdi title={children.slice(0, 500)}>{shortenHeading(children, MAX_CELL_LENGTH)}</bdi>;
}

/** These rows and columns of the outline, each with its role. */
export function SourceTable({ outline, rows, columns, headingAt, onChange }: Props): ReactElement {
  // A choice shows at once, and gives way to the reading that follows it.
  const [chosen, setChosen] = useState<Line & { role: Role; over: PackedOutline }>();
  const roleOf = (axis: Axis, number: number): Role =>
    chosen?.over === outline && chosen.axis === axis && chosen.number === number
      ? chosen.role
      : (outline.roles[axis].get(number) ?? 'skip');
  const picker = (axis: Axis, number: number): ReactElement => (
    <Select
      label={`Role of ${axis} ${number}`}
      hideLabel
      className="w-fit shrink-0 font-normal"
      options={ROLES}
      value={roleOf(axis, number)}
      onChange={(role) => {
        setChosen({ axis, number, role, over: outline });
        onChange({ axis, number }, role);
      }}
    />
  );
  const lookOf = (row: number, column: number): string => {
    const isFault =
      outline.fault.length > 0 &&
      outline.fault.every(({ axis, number }) => number === (axis === 'row' ? row : column));
    const roles = [roleOf('row', row), roleOf('column', column)];
    if (isFault) return 'bg-bad-wash font-semibold';
    if (roles.includes('skip')) return 'text-muted line-through';
    return roles.includes('names') ? 'bg-accent-wash font-medium' : '';
  };
  const indexOf = (column: number): number => column - outline.columns[0];
  return (
    <div role="region" aria-label="The input as written" className="overflow-x-auto rounded-lg border">
      <table className="w-full text-left whitespace-nowrap [&_:is(td,th)]:px-1.5 [&_:is(td,th)]:py-0.5">
        <thead className="bg-wash">
          <tr>
            <td className="w-0" />
            {columns.map((column) => (
              <th key={column} scope="col" className="pb-1.5! font-medium">
                <div className="py-0.5">
                  <span className="font-normal text-muted">{column}</span>{' '}
                  <Text>{headingAt(indexOf(column))}</Text>
                </div>
                {picker('column', column)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => {
            const cells = cellsOf(row);
            return (
              <tr key={row.number} className="border-t">
                <th scope="row" className="bg-wash">
                  <div className="flex items-center justify-end gap-1.5">
                    <span className="font-normal text-muted">{row.number}</span>
                    {picker('row', row.number)}
                  </div>
                </th>
                {columns.map((column) => (
                  <td key={column} className={lookOf(row.number, column)}>
                    <Text>{cells[indexOf(column)]}</Text>
                  </td>
                ))}
              </tr>
            );
          })}
        </tbody>
      </table>
    </div>
  );
}
