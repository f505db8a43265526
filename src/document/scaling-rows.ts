import { attempt, scaleRow, type TypedValues, type Work } from '../engine';

/** Reads the numbers a row at a time. The engine remembers each row, so that later no task has to read them all. */
export function* scalingRows({ values, kind }: TypedValues): Work {
  for (const row of values) {
    // A fault is reported when the instance is checked.
    attempt(() => scaleRow(row, kind));
    yield;
  }
}
