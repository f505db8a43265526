import type { ReactElement } from 'react';
import { useDoc, useLitEvent } from '../workspace';
import { Explained } from './Explained';

/** The algorithm's lines, with the current one lit. With `currentOnly`, just that line, for a small screen. */
export function Pseudocode({ currentOnly = false }: { readonly currentOnly?: boolean }): ReactElement {
  const doc = useDoc((whole) => whole);
  const current = useLitEvent()?.line;
  return (
    <ol aria-label="Pseudocode" className={currentOnly ? 'h-6 text-xs' : 'text-[0.8125rem]'}>
      <Explained doc={doc}>
        {({ pseudocode }) =>
          pseudocode.map((line, index) => (
            <li
              key={index}
              hidden={currentOnly && index !== current}
              aria-current={index === current ? 'step' : undefined}
              className="flex gap-3 rounded-md px-2 py-1 aria-[current]:bg-lit aria-[current]:font-medium"
            >
              <span aria-hidden className="w-3 shrink-0 text-right text-muted tabular-nums">
                {index + 1}
              </span>
              <span
                className={currentOnly ? 'truncate' : ''}
                style={{ paddingLeft: currentOnly ? 0 : `${line.search(/\S/) * 0.5}rem` }}
              >
                {line.trim()}
              </span>
            </li>
          ))
        }
      </Explained>
    </ol>
  );
}
