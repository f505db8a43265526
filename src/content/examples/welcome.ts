import type { Share } from '../../engine';
import { Viewpoint } from '../../explain/viewpoint';
import { OPENING_STORY } from './opening';

// What a newcomer is told, in order. No acronym comes before its meaning.

export const WELCOME = {
  story: { title: 'The story', text: OPENING_STORY, action: 'Watch them divide' },
  run: {
    title: 'They take turns',
    text: 'Whoever is not envied picks next. If envy runs in a circle, they swap.',
    action: 'Skip to the end',
  },
  question: {
    title: 'Is this fair?',
    text: 'Everything is handed out, and everyone has something.',
    action: 'Is this fair?',
  },
  complaint: { title: 'A complaint', text: 'One of the four has worked out how to do better.', action: null },
} as const;

export type WelcomePart = keyof typeof WELCOME;

/** An agent's better split, in her own words, and what it means. */
export function complaintOf(view: Viewpoint, { group, low }: Share): { quote: string; meaning: string } {
  const { say, agent, own, name, amount } = view;
  const things = say.goodList(view.allocation[agent]);
  return {
    quote: `“I got the ${things}, worth ${amount(own)} to me. Let me put it together with what ${say.agents(group.filter((other) => other !== agent))} got, and make ${group.length} new piles. Even if I choose last, I get ${amount(low)}.”`,
    meaning: `Every new pile beats ${name}’s ${amount(own)}. A division is called GMMS, for groupwise maximin share, if nobody in any group can complain like this. This one just misses.`,
  };
}
