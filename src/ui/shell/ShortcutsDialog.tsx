import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { preferences } from '../../state/preferences';
import { Checkbox } from '../kit/Checkbox';
import { Dialog } from '../kit/Dialog';
import { COMMANDS } from '../panels/playback/player';

const KEY_NAMES: Record<string, string | undefined> = { ArrowLeft: '←', ArrowRight: '→', s: 'S' };

type Shortcut = readonly [action: string, ...keys: string[]];

const SECTIONS: Record<string, readonly Shortcut[]> = {
  Playback: [
    ['Play or pause', 'Space'],
    ...Object.values(COMMANDS).map(({ label, keys }): Shortcut => [
      label,
      ...keys.map((key) => KEY_NAMES[key] ?? key),
    ]),
    ['Close the evidence or proof', 'Esc'],
    ['This list', '?'],
  ],
  Grid: [
    ['Move', 'Arrows', 'Tab'],
    ['Edit; or just type', 'Enter', 'F2'],
    ['Select a range', 'Shift+Arrows'],
    ['Copy, paste', 'Ctrl+C', 'Ctrl+V'],
    ['Undo, redo', 'Ctrl+Z', 'Ctrl+Y'],
    ['Move the agent or good', 'Alt+Arrows'],
    ['Insert or remove', 'Shift+F10'],
    ['Leave the grid', 'Esc, then Tab'],
  ],
  Presenting: [
    ['Hide or show the verdicts', 'V'],
    ['Reveal the next verdict', 'R'],
    ['The same, after the last step', 'PageDown'],
    ['Show or hide the values', 'G'],
    ['Stop presenting', 'Esc'],
  ],
};

export default function ShortcutsDialog(): ReactElement {
  const letterKeys = useStore(preferences, (chosen) => chosen.letterKeys);
  return (
    <Dialog title="Keyboard shortcuts" wide>
      <div className="grid gap-x-8 gap-y-4 md:grid-cols-3">
        {Object.entries(SECTIONS).map(([title, shortcuts]) => (
          <section key={title}>
            <h3 className="heading pb-1">{title}</h3>
            <dl>
              {shortcuts.map(([action, ...keys]) => (
                <div key={action} className="flex items-center justify-between gap-2 border-t py-1.5">
                  <dt>{action}</dt>
                  <dd className="flex gap-1">
                    {keys.map((key) => (
                      <kbd
                        key={key}
                        className="rounded border bg-wash px-1.5 py-0.5 font-sans text-xs whitespace-nowrap"
                      >
                        {key}
                      </kbd>
                    ))}
                  </dd>
                </div>
              ))}
            </dl>
          </section>
        ))}
      </div>
      <p className="pt-3 text-xs text-muted">On a Mac, ⌘ stands for Ctrl.</p>
      <Checkbox checked={letterKeys} onChange={(checked) => preferences.setState({ letterKeys: checked })}>
        Use the shortcuts that are one letter or sign
      </Checkbox>
    </Dialog>
  );
}
