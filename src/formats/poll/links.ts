import { ALGORITHM_KEYS, type AlgorithmKey } from '../../algorithms';
import {
  createPoll,
  entitled,
  isEntitlement,
  isSpread,
  POLL_LIMITS,
  tidy,
  type Division,
  type Poll,
} from '../../document/poll';
import { at, fromOwners, InputError, LIMITS, toOwners } from '../../engine';
import { pack, unpack } from '../link/compression';
import type { Route } from '../link/link';
import { checkParameters, readKey } from '../parameter';

type Params = Route['params'];

const ROLES = ['student', 'lecturer', 'passing', 'household'] as const;

export interface ResultPlace {
  readonly poll: Poll;
  readonly packed: string;
  /** What made the allocations, if the link says. */
  readonly algorithm?: AlgorithmKey;
  /** The name that the reader has picked. */
  readonly who?: string;
}

/** Where a link of the part “Your own things” leads. */
type PollPlace =
  | { readonly screen: 'start' }
  | { readonly screen: 'reply'; readonly code: string }
  | { readonly screen: (typeof ROLES)[number]; readonly poll: Poll }
  | ({ readonly screen: 'result' } & ResultPlace);

export const CLASS_PART: Params = { part: 'class' };

/** The link that students open. */
export function paramsOfPoll({ kind, items }: Poll): Params {
  return { ...CLASS_PART, ...(kind === 'chores' && { kind }), items: items.join('\n') };
}

/** The screen of whoever organises. */
export function paramsOfCollecting(poll: Poll, onDevice: boolean): Params {
  return { ...paramsOfPoll(poll), as: onDevice ? 'household' : 'lecturer' };
}

export const paramsOfPassing = (poll: Poll): Params => ({ ...paramsOfPoll(poll), as: 'passing' });

/** Throws InputError rather than show something else. */
export function readPollPlace(params: Params): PollPlace {
  const { kind = 'goods', items, as, reply, result, by, who, ...rest }: Partial<Params> = params;
  checkParameters(rest, [], '“Your own things”');
  if (reply !== undefined) return { screen: 'reply', code: reply };
  if (Object.keys(params).length === 0) return { screen: 'start' };
  const read = at('in “kind”', () => readKey(kind, ['goods', 'chores'] as const));
  const poll = at('in “items”', () => createPoll(read, items?.split('\n') ?? []));
  if (result !== undefined) {
    const algorithm = by === undefined ? undefined : at('in “by”', () => readKey(by, ALGORITHM_KEYS));
    return { screen: 'result', poll, packed: result, algorithm, who };
  }
  return { screen: at('in “as”', () => readKey(as ?? 'student', ROLES)), poll };
}

export function paramsOfResult({ poll, packed, algorithm, who }: ResultPlace): Params {
  return { ...paramsOfPoll(poll), result: packed, ...(algorithm && { by: algorithm }), ...(who && { who }) };
}

/** The link holds each group's allocation, so a later release shows the same one. */
export function packResult(poll: Poll, divisions: readonly Division[]): Promise<string> {
  const groups = divisions.map(({ members, allocation }) => [
    toOwners(allocation, poll.items.length),
    ...members.map(({ name, points, entitlement }) => [
      name,
      ...points,
      ...(entitlement ? [entitlement] : []),
    ]),
  ]);
  return pack(JSON.stringify(groups));
}

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function readDivision(poll: Poll, group: unknown): Division {
  const [owners, ...rows] = listIn(group).map(listIn);
  if (rows.length === 0 || rows.length > LIMITS.agents)
    throw new InputError(`a group has from 1 to ${LIMITS.agents} members`);
  const members = rows.map(([name, ...numbers], place) => {
    const points = numbers.slice(0, poll.items.length);
    const [entitlement = 1, ...extra] = numbers.slice(poll.items.length);
    if (typeof name !== 'string' || tidy(name) === '' || !isSpread(points, poll) || extra.length > 0)
      throw new InputError(`member ${place + 1} has no name, or points that do not suit the list`);
    if (!isEntitlement(entitlement))
      throw new InputError(
        `member ${place + 1}’s entitlement is not a whole number from 1 to ${POLL_LIMITS.entitlement}`,
      );
    return entitled({ name, points }, entitlement);
  });
  const known = owners.filter((owner): owner is number => typeof owner === 'number' && owner in members);
  if (known.length !== poll.items.length) throw new InputError('not every item goes to a member');
  return { members, allocation: fromOwners(known, members.length) };
}

/** Throws InputError. */
export async function readResult(poll: Poll, packed: string): Promise<Division[]> {
  const groups = await unpack(packed)
    .then((text): unknown[] => listIn(JSON.parse(text)))
    .catch(() => []);
  if (groups.length === 0) throw new InputError('in “result”: it is cut short or altered');
  return groups.map((group, place) => at(`in “result”, group ${place + 1}`, () => readDivision(poll, group)));
}
