import { createPoll, isSpread, tidy, type Division, type Poll } from '../../document/poll';
import { at, fromOwners, InputError, LIMITS, toOwners } from '../../engine';
import { pack, unpack } from '../link/compression';
import type { Route } from '../link/link';
import { checkParameters, readKey } from '../parameter';

type Params = Route['params'];

/** Where a link of the part “Class values” leads. */
type PollPlace =
  | { readonly screen: 'start' }
  | { readonly screen: 'reply'; readonly code: string }
  | { readonly screen: 'student' | 'lecturer' | 'passing'; readonly poll: Poll }
  | { readonly screen: 'result'; readonly poll: Poll; readonly packed: string; readonly who?: string };

export const CLASS_PART: Params = { part: 'class' };

/** The link that students open. */
export function paramsOfPoll({ kind, items }: Poll): Params {
  return { ...CLASS_PART, ...(kind === 'chores' && { kind }), items: items.join('\n') };
}

export const paramsOfCollecting = (poll: Poll): Params => ({ ...paramsOfPoll(poll), as: 'lecturer' });

export const paramsOfPassing = (poll: Poll): Params => ({ ...paramsOfPoll(poll), as: 'passing' });

/** Throws InputError rather than show something else. */
export function readPollPlace(params: Params): PollPlace {
  const { kind = 'goods', items, as, reply, result, who, ...rest }: Partial<Params> = params;
  checkParameters(rest, [], '“Class values”');
  if (reply !== undefined) return { screen: 'reply', code: reply };
  if (Object.keys(params).length === 0) return { screen: 'start' };
  const read = at('in “kind”', () => readKey(kind, ['goods', 'chores'] as const));
  const poll = at('in “items”', () => createPoll(read, items?.split('\n') ?? []));
  if (result !== undefined) return { screen: 'result', poll, packed: result, who };
  return {
    screen: at('in “as”', () => readKey(as ?? 'student', ['student', 'lecturer', 'passing'] as const)),
    poll,
  };
}

/** The link holds each group's allocation, so a later release shows the same one. */
export async function paramsOfResult(poll: Poll, divisions: readonly Division[]): Promise<Params> {
  const groups = divisions.map(({ members, allocation }) => [
    toOwners(allocation, poll.items.length),
    ...members.map(({ name, points }) => [name, ...points]),
  ]);
  return { ...paramsOfPoll(poll), result: await pack(JSON.stringify(groups)) };
}

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function readDivision(poll: Poll, group: unknown): Division {
  const [owners, ...rows] = listIn(group).map(listIn);
  if (rows.length === 0 || rows.length > LIMITS.agents)
    throw new InputError(`a group has from 1 to ${LIMITS.agents} members`);
  const members = rows.map(([name, ...points], place) => {
    if (typeof name === 'string' && tidy(name) !== '' && isSpread(points, poll)) return { name, points };
    throw new InputError(`member ${place + 1} has no name, or points that do not suit the list`);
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
