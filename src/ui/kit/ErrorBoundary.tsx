import { Component, type ReactNode } from 'react';
import { messageOf } from '../../engine';
import { mainWorkspace } from '../../state/app';
import { Button } from './Button';
import { downloadInstance } from './download';

interface Props {
  /** Handles the fault instead of the panel that would report it. */
  readonly onError?: (error: unknown) => void;
  readonly children: ReactNode;
}

/** Keeps a fault in one view from taking the others, or the instance, with it. */
export class ErrorBoundary extends Component<Props, { message: string | null }> {
  override state = { message: null };

  static getDerivedStateFromError(error: unknown): { message: string } {
    return { message: messageOf(error) };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onError?.(error);
  }

  override render(): ReactNode {
    if (this.state.message === null) return this.props.children;
    if (this.props.onError) return null;
    // React remembers code that failed to load, so only a reload can fetch it again.
    const retryable = !/import|module/i.test(this.state.message);
    return (
      <div role="alert" className="panel m-2 space-y-3 self-start p-4">
        <h2 className="heading">This view could not be shown</h2>
        <p className="wrap-anywhere text-muted">{this.state.message}</p>
        <p>Your instance is unharmed.</p>
        <div className="flex flex-wrap gap-2">
          {retryable && <Button onClick={() => this.setState({ message: null })}>Try again</Button>}
          <Button onClick={() => location.reload()}>Reload</Button>
          <Button onClick={() => downloadInstance(mainWorkspace.doc, Boolean(mainWorkspace.doc.owners))}>
            Download the instance
          </Button>
        </div>
      </div>
    );
  }
}
