import { useEffect, useRef, useState, type ReactElement } from 'react';
import { glossaryOf, type GlossaryEntry, type TermKey } from '../../../content/glossary';
import { settingOf } from '../../../engine';
import { showsDocument } from '../../../formats/link/link';
import { app, mainWorkspace } from '../../../state/app';
import { Dialog } from '../../kit/Dialog';

/** Every term, opened at the one that was asked for. */
export default function GlossaryDialog({ term }: { readonly term?: TermKey }): ReactElement {
  const [query, setQuery] = useState('');
  const { page, stage } = app.getState();
  const shown = stage ?? (showsDocument(page) ? mainWorkspace : null);
  const setting = shown ? settingOf(shown.doc.instance) : 'goods';
  const asked = useRef<HTMLDivElement>(null);
  useEffect(() => {
    asked.current?.scrollIntoView({ block: 'center' });
  }, []);
  const wanted = query.trim().toLowerCase();
  const matches = ([, { name, definition }]: [string, GlossaryEntry]): boolean =>
    `${name} ${definition}`.toLowerCase().includes(wanted);
  const sections = Object.entries(glossaryOf(setting, shown?.notions.getState()))
    .map(([heading, entries]) => ({ heading, entries: entries.filter(matches) }))
    .filter(({ entries }) => entries.length > 0);
  const askedProps = { ref: asked, tabIndex: -1, 'data-autofocus': true, 'aria-current': true };
  return (
    <Dialog title="Glossary">
      <input
        type="search"
        aria-label="Find a term"
        placeholder="Find a term"
        data-autofocus={term ? undefined : true}
        value={query}
        onChange={({ target }) => setQuery(target.value)}
        className="field w-full placeholder:text-muted"
      />
      <p role="status" className="pt-3 text-muted empty:hidden">
        {sections.length === 0 && 'No term matches.'}
      </p>
      {sections.map(({ heading, entries }) => (
        <section key={heading}>
          <h3 className="pt-4 pb-1 text-xs font-semibold text-muted">{heading}</h3>
          <dl className="-mx-2">
            {entries.map(([key, { name, definition }]) => (
              <div
                key={key}
                {...(key === term && askedProps)}
                className="rounded-lg px-2 py-1.5 aria-[current]:bg-accent-wash"
              >
                <dt className="font-semibold">{name}</dt>
                <dd>{definition}</dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
