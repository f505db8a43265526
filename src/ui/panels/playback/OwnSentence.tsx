import { useMemo } from 'react';
import { stepSentence } from '../../../content/algorithms/sentences';
import type { Scene } from '../../../document/scene';

/** The words for a step of any algorithm. */
export default function OwnSentence({ scene }: { readonly scene: Scene }): string {
  return useMemo(() => stepSentence(scene, scene.step), [scene]);
}
