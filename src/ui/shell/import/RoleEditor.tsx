import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useEffect, useMemo, useRef, useState, type ReactElement } from 'react';
import { ROLE_OPTIONS, type Axis, type ReadOptions } from '../../../formats/read/reading';
import { Button } from '../../kit/Button';
import { cellsOf, type PackedOutline } from './attempt';
import type { OptionsProps } from './Controls';
import { LinePicker, type Lines } from './LinePicker';
import { valueLines, withRole } from './role-changes';
import { SourceTable } from './SourceTable';

interface Props extends OptionsProps {
  readonly outline: PackedOutline;
}

const AXES = ['column', 'row'] as const;
const PAGE = { row: 6, column: 6 };

const NO_ROLES: ReadOptions = Object.fromEntries(
  [...AXES.flatMap((axis) => Object.values(ROLE_OPTIONS[axis])), 'headerRow', 'headerColumn'].map((key) => [
    key,
    undefined,
  ]),
);

function linesOf({ rows, columns, roles }: PackedOutline): Record<Axis, Lines> {
  const headings = cellsOf(rows.find(({ number }) => roles.row.get(number) === 'names'));
  const names = columns.findIndex((number) => roles.column.get(number) === 'names');
  return {
    row: { numbers: rows.map(({ number }) => number), nameAt: (index) => cellsOf(rows[index])[names] ?? '' },
    column: { numbers: columns, nameAt: (index) => headings[index] ?? '' },
  };
}

/** The input as it is written, a page at a time, with a choice of role for every row and column. */
export function RoleEditor(props: Props): ReactElement {
  const { outline, options, onChange } = props;
  const lines = useMemo(() => linesOf(outline), [outline]);
  const startOf = (axis: Axis, number = 0): number => {
    const { numbers } = lines[axis];
    const index = numbers.findIndex((other) => other >= number);
    return index < 0 || numbers.length <= PAGE[axis] ? 0 : index;
  };
  const faultIn = (axis: Axis): number | undefined =>
    outline.fault.find((line) => line.axis === axis)?.number;
  const [corner, setCorner] = useState({ row: faultIn('row'), column: faultIn('column') });
  const start = { row: startOf('row', corner.row), column: startOf('column', corner.column) };
  const show = (axis: Axis, number: number): void => setCorner({ ...corner, [axis]: number });
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    element.current?.scrollIntoView({ block: 'nearest' });
  }, []);
  return (
    <div ref={element} className="grid grid-cols-1 gap-2">
      <div className="grid grid-cols-1 gap-x-6 gap-y-2 sm:grid-cols-2">
        {AXES.map((axis) => (
          <div key={axis} className="grid grid-cols-1 content-start gap-2">
            <ValueRange axis={axis} lines={lines[axis]} {...props} />
            {lines[axis].numbers.length > PAGE[axis] && (
              <Pager
                axis={axis}
                lines={lines[axis]}
                start={start[axis]}
                onChange={(number) => show(axis, number)}
              />
            )}
          </div>
        ))}
      </div>
      <SourceTable
        outline={outline}
        rows={outline.rows.slice(start.row, start.row + PAGE.row)}
        columns={outline.columns.slice(start.column, start.column + PAGE.column)}
        headingAt={lines.column.nameAt}
        onChange={(line, role) => onChange(withRole(options, outline.roles, line, role))}
      />
      <Button className="justify-self-start" onClick={() => onChange(NO_ROLES)}>
        Detect roles again
      </Button>
    </div>
  );
}

interface RangeProps extends Props {
  readonly axis: Axis;
  readonly lines: Lines;
}

function ValueRange({ axis, lines, outline, options, onChange }: RangeProps): ReactElement {
  const key = ROLE_OPTIONS[axis].values;
  const held = useMemo(() => valueLines(outline.roles, axis), [outline, axis]);
  const [only, ...more] = options[key] ?? [];
  const { numbers } = lines;
  const given = typeof only === 'object' && more.length === 0 ? only : undefined;
  const first = given?.first ?? held.at(0) ?? numbers[0];
  const last = given?.last ?? held.at(-1) ?? numbers[numbers.length - 1];
  const choose = (from: number, to: number): void => onChange({ [key]: [{ first: from, last: to }] });
  return (
    <fieldset className="min-w-0">
      <legend className="mb-1 text-muted">Values in {axis}s</legend>
      <div className="flex items-center gap-2">
        <LinePicker
          label={`First ${axis} of values`}
          lines={lines}
          value={first}
          onChange={(number) => choose(number, Math.max(number, last))}
        />
        to
        <LinePicker
          label={`Last ${axis} of values`}
          lines={lines}
          value={last}
          onChange={(number) => choose(first, number)}
        />
      </div>
    </fieldset>
  );
}

interface PagerProps {
  readonly axis: Axis;
  readonly lines: Lines;
  /** The index of the first line shown. */
  readonly start: number;
  readonly onChange: (number: number) => void;
}

function Pager({ axis, lines, start, onChange }: PagerProps): ReactElement {
  const { numbers } = lines;
  const isLast = start + PAGE[axis] >= numbers.length;
  return (
    <div className="flex items-center gap-2">
      <span className="shrink-0 text-muted">Show</span>
      <LinePicker label={`Show ${axis}`} lines={lines} value={numbers[start]} onChange={onChange} />
      <Button
        icon={ChevronLeft}
        label={`Earlier ${axis}s`}
        aria-disabled={start === 0}
        onClick={() => onChange(numbers[Math.max(0, start - PAGE[axis])])}
      />
      <Button
        icon={ChevronRight}
        label={`Later ${axis}s`}
        aria-disabled={isLast}
        onClick={() => onChange(numbers[isLast ? start : start + PAGE[axis]])}
      />
    </div>
  );
}
