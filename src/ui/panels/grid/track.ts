/** Pixels drawn beyond the edges of the view, so that scrolling does not show blanks. */
const OVERSCAN = 70;
/** So few rows or columns are all drawn, which lets a screen reader and the browser's search see them. */
const FEW = 20;

/** The rows, or the columns, of the grid along one axis, between a sticky head and a sticky foot. */
export class Track {
  readonly length: number;
  private readonly starts: number[];

  constructor(
    sizes: readonly number[],
    head: number,
    private readonly foot: number,
  ) {
    this.starts = [head];
    sizes.forEach((size, index) => this.starts.push(this.starts[index] + size));
    this.length = this.starts[sizes.length] + foot;
  }

  /** What to draw. `active` is drawn even when out of sight, or its cell would lose the focus. */
  inView(scroll: number, viewport: number, active: number): { index: number; start: number }[] {
    const { starts } = this;
    const shown = [];
    for (let index = 0; index + 1 < starts.length; index++) {
      const visible = starts[index + 1] > scroll - OVERSCAN && starts[index] < scroll + viewport + OVERSCAN;
      if (visible || index === active || starts.length - 1 <= FEW)
        shown.push({ index, start: starts[index] });
    }
    return shown;
  }

  /** The nearest scroll position at which neither the head nor the foot covers this row or column. */
  revealing(index: number, scroll: number, viewport: number): number {
    const { starts } = this;
    if (index < 0 || index + 1 >= starts.length) return scroll;
    return Math.min(Math.max(scroll, starts[index + 1] + this.foot - viewport), starts[index] - starts[0]);
  }
}
