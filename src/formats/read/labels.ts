/** The headings by which people say what a row or column is. */

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'iu');

const AGENT = anyOf(`agents? persons? people players? students? participants? respondents? bidders? buyers?
  heirs? users? members? who child(?:ren)? teams? roommates? agente?n? personn?[ae]s? teilnehmer spieler`);
const GOOD = anyOf(`goods? items? objects? things? courses? resources? products? assets? rooms? lots? gifts?
  gut güter gegenstand objekte? objets? objetos? biens? artikel`);
const NAME = anyOf('names? nom nombre nome naam nickname');
const NUMBER = anyOf('id no\\.? nr\\.? number index #');

/** A corner such as "Agent \ Good" names the rows first. */
const ACROSS = '(?: ?[\\\\/|↓].*)?';

export const AGENT_HEADING = whole(`${AGENT}(?:[ _]?(?:${NAME}|${NUMBER}))?${ACROSS}`);
export const GOOD_HEADING = whole(`${GOOD}(?:[ _]?(?:${NAME}|${NUMBER}))?${ACROSS}`);
export const NAME_HEADING = whole(`(?:(?:what is|what's|enter) )?(?:your )?(?:full |first )?${NAME}[?:]?`);
export const INDEX_HEADING = whole(`${NUMBER}|unnamed: 0|row|label`);
export const VALUE_HEADING = whole(
  anyOf('values? valuations? utility utilities bids? points? scores? worth price amount rating weight wert'),
);
export const TOTAL_HEADING = whole(
  `(?:grand |row |column )?${anyOf('totals? sums? summe gesamt somme suma totale totaal Σ ∑')}(?: points| value| ?\\(.*\\))?:?`,
);

/** What a form adds to the answers. */
export const TIME_HEADING = whole(
  'time ?stamp|zeitstempel|horodateur|marca temporal|date|time|submitted(?: at| on)?|(?:start|completion|last modified) time',
);
export const REMARK_HEADING = whole(
  `e-?mail(?: address)?|username|(?:any )?(?:comments?|notes?|remarks?|feedback)\\??|description|last name|surname|section|group|class|(?:(?:student|response) )?${NUMBER}`,
);

export const NUMBERED_AGENT = whole(`${AGENT}[ _]?(?:\\d+|[a-z])`);
export const NUMBERED_GOOD = whole(`(?:${GOOD}|g)[ _]?\\d+`);

export function isCornerHeading(text: string): boolean {
  return [AGENT_HEADING, GOOD_HEADING, NAME_HEADING, INDEX_HEADING].some((heading) => heading.test(text));
}
