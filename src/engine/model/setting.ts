/** What the grid holds: values of 0 or more, costs of 0 or more, or values of either sign. */
export const ITEM_KINDS = ['goods', 'chores', 'mixed'] as const;
export type ItemKind = (typeof ITEM_KINDS)[number];

/** The independent ways in which one problem differs from another. */
interface Axes {
  readonly kind: ItemKind;
  /** The entitlements are unequal. */
  readonly weighted: boolean;
  /** A bundle is worth the sum of its items. */
  readonly additive: boolean;
  /** Only some bundles are allowed. */
  readonly constrained: boolean;
}

const PLAIN: Axes = { kind: 'goods', weighted: false, additive: true, constrained: false };

/** The supported combinations of the axes, under their public names. */
const AXES = {
  goods: PLAIN,
  chores: { ...PLAIN, kind: 'chores' },
  mixed: { ...PLAIN, kind: 'mixed' },
  'weighted goods': { ...PLAIN, weighted: true },
  'weighted chores': { ...PLAIN, kind: 'chores', weighted: true },
  combinations: { ...PLAIN, additive: false },
} satisfies Record<string, Axes>;

export type Setting = keyof typeof AXES;
export const SETTINGS = Object.keys(AXES) as readonly Setting[];

/** A setting's axes, and what follows from them. Code asks these, and never compares a setting's name. */
export interface Model extends Axes {
  readonly setting: Setting;
  /** Every item is a good, so adding one never lowers a bundle's value. */
  readonly monotone: boolean;
  /** Amounts are typed and shown as costs, so lower is better, and a ratio above 1 is bad. */
  readonly inCosts: boolean;
  /** Values take either sign, so shares have no ratio. */
  readonly signed: boolean;
  /** Additive values, equal entitlements and any bundle: only the kind of item may differ from the paper. */
  readonly plain: boolean;
  /** The paper's model, which its proofs and the fastest searches assume. */
  readonly plainGoods: boolean;
}

function describe(setting: Setting): Model {
  const axes: Axes = AXES[setting];
  const monotone = axes.kind === 'goods';
  const plain = axes.additive && !axes.weighted && !axes.constrained;
  return {
    ...axes,
    setting,
    monotone,
    inCosts: axes.kind === 'chores',
    signed: axes.kind === 'mixed',
    plain,
    plainGoods: plain && monotone,
  };
}

const MODELS = Object.fromEntries(SETTINGS.map((setting) => [setting, describe(setting)]));

/** A kind of item is also the name of its plain setting. */
export function modelOf(setting: Setting = 'goods'): Model {
  return MODELS[setting];
}

const NAMES: Partial<Record<Setting, string>> = {
  mixed: 'mixed items',
  combinations: 'goods with combinations',
};

/** "… does not apply to mixed items." */
export function settingName(setting: Setting): string {
  return NAMES[setting] ?? setting;
}

/** Whether some setting has all these axes: `{ kind: 'mixed', weighted: true }` is in none. */
export function isSupported(axes: Partial<Model>): boolean {
  const keys = Object.keys(axes) as (keyof Model)[];
  return SETTINGS.some((setting) => keys.every((key) => modelOf(setting)[key] === axes[key]));
}
