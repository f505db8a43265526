import { attempt, scaleRow, type TypedValues, type Coroutine } from '../engine';

/** Reads the numbers a row at a time. The engine remembers each row, so that later no task has to read them all. */
export function* scalingRows({ values, kind }: TypedValues): Coroutine {
  for (const row of values) {
    // A fault is reported when the instance is checked.
    attempt(() => scaleRow(row, kind));
    yield;
  }
}
