/** Workers report far more often than anyone can read, and drawing each report would take a core from them. */
const REDRAW_MS = 150;

/** Draws at most once in a while, however often it is asked to. */
export class Redraw {
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly draw: () => void) {}

  soon(): void {
    this.timer ??= setTimeout(() => this.now(), REDRAW_MS);
  }

  now(): void {
    this.cancel();
    this.draw();
  }

  cancel(): void {
    clearTimeout(this.timer);
    this.timer = undefined;
  }
}
