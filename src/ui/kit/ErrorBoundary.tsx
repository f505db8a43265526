import { Component, type ReactNode } from 'react';
import { messageOf } from '../../core/input-error';
import { mainWorkspace } from '../../state/app';
import { Button } from './Button';
import { download } from './download';

interface Props {
  readonly children: ReactNode;
}

/** Keeps a fault in one view from taking the others, or the instance, with it. */
export class ErrorBoundary extends Component<Props, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    // No lazily loaded writer is used here: failing to load code may be the very fault.
    const save = (): void =>
      download(
        'instance.json',
        JSON.stringify({ version: 1, ...mainWorkspace.doc.instance }),
        'application/json',
      );
    return (
      <div role="alert" className="panel m-2 space-y-3 self-start p-4">
        <h2 className="heading">This view could not be shown</h2>
        <p className="wrap-anywhere text-muted">{this.state.message}</p>
        <p>Your instance is unharmed.</p>
        <div className="flex flex-wrap gap-2">
          <Button onClick={() => this.setState({ message: null })}>Try again</Button>
          <Button onClick={() => location.reload()}>Reload</Button>
          <Button onClick={save}>Download the instance</Button>
        </div>
      </div>
    );
  }
}
