import type { AlgorithmKey } from '../../algorithms';
import type { Doc } from '../../document/document';
import type { Allocation, SettingInput } from '../../engine';
import { settingDoc, type Rows } from './household';

export interface Example {
  readonly name: string;
  /** What it shows, in a line. The tests hold each line against the engine. */
  readonly shows: string;
  readonly credit?: string;
  readonly doc: Doc;
}

interface ExampleData extends Omit<Example, 'doc'>, SettingInput {
  readonly values: Rows;
  readonly allocation?: Allocation;
  readonly goods?: string[];
  readonly algorithm?: AlgorithmKey;
}

/** An example among the flatmates. Without an allocation or an algorithm, it shows the setting's default run. */
export function example(data: ExampleData): Example {
  const { name, shows, credit, values, allocation, goods, algorithm, ...setting } = data;
  const doc = settingDoc(setting, values, allocation, goods);
  return { name, shows, credit, doc: algorithm ? { ...doc, algorithm } : doc };
}
