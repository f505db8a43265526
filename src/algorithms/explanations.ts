import { modelOf, type Setting } from '../engine';
import { vocabularyOf } from '../explain/vocabulary';
import type { AlgorithmText, ExplainAlgorithm } from './common/explain';
import { ALGORITHMS, defaultAlgorithm, type AlgorithmKey } from './list';

const EXPLANATIONS = import.meta.glob<ExplainAlgorithm>(['./*/explain.ts', '!./common/*'], {
  eager: true,
  import: 'default',
});

export function algorithmText(
  key: AlgorithmKey,
  setting: Setting = 'goods',
): AlgorithmText & { readonly name: string } {
  const model = modelOf(setting);
  const fallback = (): string => {
    const { phrase, name } = algorithmText(defaultAlgorithm(setting), setting);
    return phrase ?? name;
  };
  return {
    ...EXPLANATIONS[`./${key}/explain.ts`](vocabularyOf(model), model, fallback),
    name: ALGORITHMS[key].name,
  };
}
