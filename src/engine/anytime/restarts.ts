import type { Work } from './work';

export interface Task {
  /** What its next turn costs, or null if there is nothing left to do. The cost may rise, and never falls. */
  readonly cost: () => number | null;
  /** A task is started again whenever its work ends or is dropped, so it must keep what it has found elsewhere. */
  readonly start: (attempt: number) => Work;
}

interface Entry {
  readonly task: Task;
  cost: number;
  spent: number;
  attempts: number;
  /** The turns that its work may take before it can be dropped for another's. */
  lease: number;
}

interface Seat {
  readonly entry: Entry;
  readonly work: Work;
  turns: number;
}

/** Work under way holds tables, so capping it caps the memory, however many tasks there are and however long they run. */
const SEATS = 6;

/** The first lease gives every task good bounds soon. Later ones grow fast, so that little work is lost. */
const FIRST_LEASE = 10;
const SECOND_LEASE = 600;
const LEASE_GROWTH = 5;

const due = ({ spent, cost }: Entry): number => spent + cost;

/** Shares out turns, always to the task that will have spent least, so that no hard task holds up an easy one. */
export function* takeTurns(tasks: readonly Task[]): Work {
  const waiting = tasks.map((task): Entry => ({ task, cost: 0, spent: 0, attempts: 0, lease: FIRST_LEASE }));
  const seats: Seat[] = [];
  const vacate = (seat: Seat): void => {
    seats.splice(seats.indexOf(seat), 1);
    waiting.push(seat.entry);
  };

  while (waiting.length + seats.length > 0) {
    let seat = seats.length === 0 ? undefined : seats.reduce((a, b) => (due(b.entry) < due(a.entry) ? b : a));
    const overstayer =
      seats.length < SEATS ? undefined : seats.find(({ entry, turns }) => turns >= entry.lease);
    if (waiting.length > 0 && (seats.length < SEATS || overstayer)) {
      const entry = waiting.reduce((a, b) => (due(b) < due(a) ? b : a));
      if (!seat || due(entry) < due(seat.entry)) {
        const cost = entry.task.cost();
        if (cost !== null && cost > entry.cost) {
          entry.cost = cost;
          continue;
        }
        waiting.splice(waiting.indexOf(entry), 1);
        if (cost === null) continue;
        if (overstayer) {
          overstayer.entry.lease = Math.max(SECOND_LEASE, LEASE_GROWTH * overstayer.entry.lease);
          overstayer.entry.attempts++;
          vacate(overstayer);
        }
        seats.push((seat = { entry, work: entry.task.start(entry.attempts), turns: 0 }));
      }
    }
    if (!seat) continue;
    seat.turns++;
    seat.entry.spent += seat.entry.cost;
    if (seat.work.next().done) vacate(seat);
    yield;
  }
}
