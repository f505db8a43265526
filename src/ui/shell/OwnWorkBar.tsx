import { Undo2, X } from 'lucide-react';
import type { ReactElement } from 'react';
import { useStore } from 'zustand';
import { showsDocument } from '../../formats/link/link';
import { app, returnToOwnWork } from '../../state/app';
import { Button } from '../kit/Button';

/** Offers the user's work back while an example stands in its place. */
export function OwnWorkBar(): ReactElement | null {
  const shown = useStore(app, ({ setAside, page }) => setAside !== null && showsDocument(page));
  if (!shown) return null;
  return (
    <div className="mx-2 mb-2 flex shrink-0 items-center gap-2 rounded-lg bg-accent-wash py-0.5 pr-0.5 pl-3 wide:mx-3">
      <p className="grow">Your own instance is set aside.</p>
      <Button look="quiet" icon={Undo2} className="text-accent" onClick={returnToOwnWork}>
        Back to it
      </Button>
      <Button look="quiet" icon={X} label="Stay here" onClick={() => app.setState({ setAside: null })} />
    </div>
  );
}
