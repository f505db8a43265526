import { ALGORITHM_KEYS, type AlgorithmKey } from '../../algorithms';
import {
  createList,
  entitled,
  isEntitlement,
  isSpread,
  LIST_KINDS,
  LIST_LIMITS,
  tidy,
  type Division,
  type ItemList,
} from '../../document/item-list';
import { at, fromOwners, InputError, LIMITS, toOwners } from '../../engine';
import { pack, unpack } from '../link/compression';
import { Query, refuseUnknown, toParams, type Params } from '../link/query';

const ROLES = ['student', 'lecturer', 'passing', 'household'] as const;
type Role = (typeof ROLES)[number];

export interface ResultPlace {
  readonly list: ItemList;
  readonly packed: string;
  /** What made the allocations, if the link says. */
  readonly algorithm?: AlgorithmKey;
  /** The name that the reader has picked. */
  readonly who?: string;
}

/** Where a link of the part “Your own things” leads. */
type ListPlace =
  | { readonly screen: 'start' }
  | { readonly screen: 'reply'; readonly code: string }
  | { readonly screen: Role; readonly list: ItemList }
  | ({ readonly screen: 'result' } & ResultPlace);

export const CLASS_PART: Params = { part: 'class' };

const DEFAULT_KIND = 'goods';

/** A student's link has no role. */
export function paramsOfItemList({ kind, items }: ItemList, role?: Exclude<Role, 'student'>): Params {
  return toParams({ ...CLASS_PART, kind: kind !== DEFAULT_KIND && kind, items: items.join('\n'), as: role });
}

/** The screen of whoever organises. */
export function paramsOfCollecting(list: ItemList, onDevice: boolean): Params {
  return paramsOfItemList(list, onDevice ? 'household' : 'lecturer');
}

export function paramsOfResult({ list, packed, algorithm, who }: ResultPlace): Params {
  return toParams({ ...paramsOfItemList(list), result: packed, by: algorithm, who: who || null });
}

/** Throws InputError rather than show something else. */
export function readListPlace(params: Params): ListPlace {
  const { items, reply, result: packed, who = '', ...choices }: Partial<Params> = params;
  refuseUnknown(choices, ['kind', 'as', 'by'], '“Your own things”');
  if (reply !== undefined) return { screen: 'reply', code: reply };
  if (Object.keys(params).length === 0) return { screen: 'start' };
  const query = new Query(choices);
  const kind = query.oneOf('kind', LIST_KINDS) ?? DEFAULT_KIND;
  const list = at('in “items”', () => createList(kind, items?.split('\n') ?? []));
  if (packed === undefined) return { screen: query.oneOf('as', ROLES) ?? 'student', list };
  return { screen: 'result', list, packed, algorithm: query.oneOf('by', ALGORITHM_KEYS), who };
}

/** The link holds each group's allocation, so a later release shows the same one. */
export function packResult(list: ItemList, divisions: readonly Division[]): Promise<string> {
  const groups = divisions.map(({ members, allocation }) => [
    toOwners(allocation, list.items.length),
    ...members.map(({ name, points, entitlement }) => [
      name,
      ...points,
      ...(entitlement ? [entitlement] : []),
    ]),
  ]);
  return pack(JSON.stringify(groups));
}

const listIn = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function readDivision(list: ItemList, group: unknown): Division {
  const [owners, ...rows] = listIn(group).map(listIn);
  if (rows.length === 0 || rows.length > LIMITS.agents)
    throw new InputError(`a group has from 1 to ${LIMITS.agents} members`);
  const members = rows.map(([name, ...numbers], place) => {
    const points = numbers.slice(0, list.items.length);
    const [entitlement = 1, ...extra] = numbers.slice(list.items.length);
    if (typeof name !== 'string' || tidy(name) === '' || !isSpread(points, list) || extra.length > 0)
      throw new InputError(`member ${place + 1} has no name, or points that do not suit the list`);
    if (!isEntitlement(entitlement))
      throw new InputError(
        `member ${place + 1}’s entitlement is not a whole number from 1 to ${LIST_LIMITS.entitlement}`,
      );
    return entitled({ name, points }, entitlement);
  });
  const known = owners.filter((owner): owner is number => typeof owner === 'number' && owner in members);
  if (known.length !== list.items.length) throw new InputError('not every item goes to a member');
  return { members, allocation: fromOwners(known, members.length) };
}

/** Throws InputError. */
export async function readResult(list: ItemList, packed: string): Promise<Division[]> {
  const groups = await unpack(packed)
    .then((text): unknown[] => listIn(JSON.parse(text)))
    .catch(() => []);
  if (groups.length === 0) throw new InputError('in “result”: it is cut short or altered');
  return groups.map((group, place) => at(`in “result”, group ${place + 1}`, () => readDivision(list, group)));
}
