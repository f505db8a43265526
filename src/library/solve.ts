import { runAlgorithm } from '../algorithms';
import type { Doc } from '../document/document';
import { userRun } from '../document/scene';
import { advance, finish, mapAnytime, toValuations, type Anytime, type Run } from '../engine';
import { writeReport, type Report } from '../formats/write/report';
import { checkFairness, type Checks, type NotionKey } from '../notions';
import { checkOptions, DEFAULT_SECONDS, type SolveOptions } from './options';
import { toDoc, type Problem } from './problem';

/** A search may use this much of the budget. The checks get the rest, and whatever it leaves. */
const SEARCH_PART = 0.8;
/** The milliseconds of work between two reports. A large problem gets more, since its report takes longer to write. */
const REPORT_INTERVAL = 20;
const VALUES_PER_MILLISECOND = 1000;

/** Time that is spent only while work goes on, so a caller who pauses `solving` loses none. */
class Budget {
  private spent = 0;

  constructor(
    private readonly seconds = DEFAULT_SECONDS,
    private readonly interval = Infinity,
  ) {}

  /** Yields the first answer, then the latest after each interval, until the work ends or this part of the budget does. */
  *spend<T>(work: Anytime<T>, part: number): Anytime<T> {
    const limit = 1000 * this.seconds * part;
    for (let slice = 0; ; slice = this.interval) {
      const start = performance.now();
      const { value, done } = advance(work, Math.min(slice, limit - this.spent));
      this.spent += performance.now() - start;
      if (done || this.spent >= limit) return value;
      yield value;
    }
  }
}

interface Findings {
  readonly run: Run;
  /** Absent until the run has ended. */
  readonly checks?: Checks;
}

/** A search can stop at any answer. An algorithm that picks gives only its last. */
function* running(doc: Doc, budget: Budget): Anytime<Run> {
  if (doc.mode !== 'run') return userRun(doc);
  const work = runAlgorithm(doc.algorithm, toValuations(doc.instance), doc.ties, doc.sequence);
  return yield* budget.spend(work, SEARCH_PART);
}

/** The run that `solve` would judge. */
export function runWithin(doc: Doc, seconds?: number): Run {
  return finish(running(doc, new Budget(seconds)));
}

function checking({ instance }: Doc, { allocation }: Run, { check }: SolveOptions): Anytime<Checks> {
  return checkFairness(toValuations(instance), allocation, { notions: check });
}

function* finding(doc: Doc, options: SolveOptions, interval?: number): Anytime<Findings> {
  const budget = new Budget(options.seconds, interval);
  const { run } = yield* mapAnytime(running(doc, budget), (run) => ({ run }));
  const judging = budget.spend(checking(doc, run, options), 1);
  const final = yield* mapAnytime(judging, (checks) => ({ run, checks }));
  yield final;
  return final;
}

/** By way of text, so that it is just what the command prints, and shares nothing with a search under way. */
function toReport(doc: Doc, options: SolveOptions, { run, checks }: Findings): Report {
  return JSON.parse(writeReport({ doc, run }, checks ?? checking(doc, run, options).next().value)) as Report;
}

/**
 * Runs an algorithm, or takes the problem's allocation, and judges the result. It blocks for up to `seconds`; what is
 * still open by then is `null` in the report, with bounds.
 *
 * @throws InputError if the problem or an option is wrong.
 */
export function solve<Key extends NotionKey = NotionKey>(
  problem: Problem,
  options: SolveOptions<Key> = {},
): Report<Key> {
  const checked = checkOptions(options);
  const doc = toDoc(problem, checked);
  return toReport(doc, checked, finish(finding(doc, checked)));
}

/**
 * `solve`, a little at a time: each step works for about 20 ms and gives a report whose bounds are sound and no wider
 * than before. While a search goes on, a report is on its best allocation so far. The last is the one that `solve` gives.
 *
 * @throws InputError at once if the problem or an option is wrong.
 */
export function solving<Key extends NotionKey = NotionKey>(
  problem: Problem,
  options: SolveOptions<Key> = {},
): Generator<Report<Key>, Report<Key>, void> {
  const checked = checkOptions(options);
  const doc = toDoc(problem, checked);
  const { agents, goods } = doc.instance;
  const interval = Math.max(REPORT_INTERVAL, (agents.length * goods.length) / VALUES_PER_MILLISECOND);
  return mapAnytime(finding(doc, checked, interval), (findings) => toReport(doc, checked, findings));
}
