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
import { ParameterTable, refuseUnknown, type Params } from '../link/parameter-table';
import * as codec from '../link/codecs';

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

const LIST = new ParameterTable<ItemList>({
  kind: { ...codec.oneOf(LIST_KINDS), default: 'goods' },
  items: { ...codec.list(codec.string, '\n'), default: [] },
});

const ROLE = new ParameterTable<{ screen: Role }>({
  screen: { name: 'as', ...codec.oneOf(ROLES), default: 'student' },
});

const RESULT = new ParameterTable<Omit<ResultPlace, 'list'>>({
  packed: { name: 'result', ...codec.string, default: '' },
  algorithm: { name: 'by', ...codec.oneOf(ALGORITHM_KEYS), default: undefined },
  who: { ...codec.string, default: '' },
});

/** A student's link has no role. */
export function paramsOfItemList(list: ItemList, role?: Role): Params {
  return { ...CLASS_PART, ...LIST.write(list), ...ROLE.write({ screen: role }) };
}

/** The screen of whoever organises. */
export function paramsOfCollecting(list: ItemList, onDevice: boolean): Params {
  return paramsOfItemList(list, onDevice ? 'household' : 'lecturer');
}

export function paramsOfResult({ list, ...result }: ResultPlace): Params {
  return { ...paramsOfItemList(list), ...RESULT.write(result) };
}

/** Throws InputError rather than show something else. */
export function readListPlace(params: Params): ListPlace {
  refuseUnknown(RESULT.rest(ROLE.rest(LIST.rest(params))), '“Your own things”', ['reply']);
  if ('reply' in params) return { screen: 'reply', code: params.reply };
  if (Object.keys(params).length === 0) return { screen: 'start' };
  const { kind, items } = LIST.read(params);
  const list = at('in “items”', () => createList(kind, items));
  if ('result' in params) return { screen: 'result', list, ...RESULT.read(params) };
  return { ...ROLE.read(params), list };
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
