/** What a control shows, and what it calls to change that. */
export interface Field<T> {
  readonly value: T;
  readonly onChange: (value: T) => void;
}

/** One of a few options. */
export interface OptionField<T> extends Field<T> {
  readonly label: string;
  readonly options: readonly { readonly value: T; readonly label: string }[];
  readonly className?: string;
}

/** Ties controls to the parts of a form: `<NumberField {...field('seed')} />`. */
export function fieldsOf<Form>(form: Form, onChange: (form: Form) => void) {
  return <Key extends keyof Form>(key: Key): Field<Form[Key]> => ({
    value: form[key],
    onChange: (value) => onChange({ ...form, [key]: value }),
  });
}
