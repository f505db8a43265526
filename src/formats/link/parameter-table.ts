// A page declares its link parameters once, as a table, and both reads and writes them from it.
import { at, InputError, quote } from '../../engine';

export type Params = Readonly<Record<string, string>>;

export interface Codec<T> {
  /** Throws InputError. */
  readonly read: (text: string) => T;
  /** Undefined leaves the parameter out. */
  readonly write: (value: T) => string | undefined;
}

export interface Parameter<T> extends Codec<NonNullable<T>> {
  /** Its name in the link, if that is not the field's. */
  readonly name?: string;
  /** The value of a parameter that the link leaves out. */
  readonly default: T;
  /** Written even when it has its default. */
  readonly always?: boolean;
}

/** A parameter for every field of `T`, in the order in which they are written. */
export class ParameterTable<T> {
  private readonly entries: readonly (Parameter<unknown> & { key: string; name: string })[];

  constructor(readonly fields: NoInfer<{ readonly [Key in keyof Required<T>]: Parameter<T[Key]> }>) {
    const declared = Object.entries(fields as Record<string, Parameter<unknown>>);
    this.entries = declared.map(([key, parameter]) => ({ key, name: key, ...parameter }));
  }

  /** Throws InputError, with `place` naming the parameter. Ignores those that are not in the table. */
  read(params: Partial<Params>, place = (name: string): string => `in “${name}”`): T {
    const values = this.entries.map(({ key, name, read, default: fallback }) => {
      const text = params[name];
      return [key, text === undefined ? fallback : at(place(name), () => read(text))];
    });
    return Object.fromEntries(values) as T;
  }

  /** Leaves out the values that are absent, null or the default. */
  write(values: Partial<T>): Params {
    const texts = this.entries.flatMap(({ key, name, write, default: fallback, always }) => {
      const [text, defaultText] = [Reflect.get(values, key), fallback].map((value: unknown) =>
        value === undefined || value === null ? undefined : write(value),
      );
      return text === undefined || (text === defaultText && !always) ? [] : [[name, text] as const];
    });
    return Object.fromEntries(texts);
  }

  /** The parameters that are not in the table. */
  rest(params: Params): Params {
    const names = this.entries.map(({ name }) => name);
    return Object.fromEntries(Object.entries(params).filter(([name]) => !names.includes(name)));
  }
}

/** Throws InputError for the first parameter that is not `known`. `owner` is such as "the experiment". */
export function refuseUnknown(params: Params, owner?: string, known: readonly string[] = []): void {
  const name = Object.keys(params).find((each) => !known.includes(each));
  if (name === undefined) return;
  throw new InputError(`${quote(name)} is not a ${owner ? `parameter of ${owner}` : 'link parameter'}`);
}

/** Throws InputError if there is any parameter, since each would need the one that is missing. */
export function refuseWithout(missing: string, params: Params): void {
  const name = Object.keys(params).at(0);
  if (name !== undefined) throw new InputError(`it has ${quote(name)} but no “${missing}”`);
}
