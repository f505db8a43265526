import type { ReactElement } from 'react';

interface Props {
  readonly headings: readonly string[];
  readonly className?: string;
}

export function TableHead({ headings, className = '' }: Props): ReactElement {
  return (
    <thead className="text-xs text-muted">
      <tr className={`border-b *:px-1.5 *:py-1 *:font-medium ${className}`}>
        {headings.map((heading) => (
          <th key={heading} scope="col">
            {heading}
          </th>
        ))}
      </tr>
    </thead>
  );
}
