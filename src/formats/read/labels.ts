// The headings by which people say what a row or column is.

import { SETTINGS, type Setting } from '../../engine';
import { SETTING_CORNERS } from '../table-headings';

const anyOf = (words: string): string => `(?:${words.trim().split(/\s+/).join('|')})`;
const whole = (pattern: string): RegExp => new RegExp(`^(?:${pattern})$`, 'iu');

const AGENT = anyOf(`agents? persons? people players? students? participants? respondents? bidders? buyers?
  heirs? users? members? who child(?:ren)? teams? roommates? agente?n? personn?[ae]s? teilnehmer spieler`);
const GOOD =
  anyOf(`goods? chores? items? objects? things? courses? resources? products? assets? rooms? lots? gifts?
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

/** A summary only if the numbers bear it out. pandas calls its margins "All", whether sums or means. */
export const MARGIN_HEADING = whole(anyOf('all overall average avg\\.? mean median'));
export const WEIGHT_HEADING = whole(anyOf('weights? entitlements?'));

/** Words apart by a space, an underscore or nothing, as forms write them for people and for programs. */
const phrases = (list: string): string =>
  `(?:${list.trim().split(/,\s*/).join('|').replaceAll(' ', '[ _]?')})`;

const FORM =
  phrases(`time stamp, zeitstempel, horodateur, marca temporal, submitted(?: at| on)?, respon(?:se|dent) id,
  submission id, duration \\(in seconds\\), (?:start|end|completion|recorded|submit|last modified) (?:date|time)`);
const RECORDS =
  phrases(`date, time, duration, status, progress, finished, response type, ip address, collector id,
  distribution channel, (?:user|start) language, location (?:latitude|longitude), external (?:data )?reference,
  recipient .*, last page, seed`);
const REMARKS = phrases(`e-?mail(?: address)?, username, (?:any )?(?:comments?|notes?|remarks?|feedback)\\??,
  description, last name, surname, section, group, class`);
const ID = phrases(`(?:(?:student|response|respondent|submission) )?${NUMBER}`);

/** What only a form writes. */
export const FORM_HEADING = whole(FORM);
/** What is recorded about a respondent, beside her answers. */
export const METADATA_HEADING = whole([FORM, RECORDS, REMARKS, ID].join('|'));
export const ID_HEADING = whole(ID);

/** A corner that names both sides says that every column is a good, whatever it is called. */
const PLAIN_TABLE_CORNER = whole(`${AGENT} ?[\\\\/|] ?${GOOD}`);

export function statedSetting(corner: string): Setting | undefined {
  return SETTINGS.find((setting) => SETTING_CORNERS[setting].toLowerCase() === corner.toLowerCase());
}

export function isPlainCorner(corner: string): boolean {
  return PLAIN_TABLE_CORNER.test(corner) || statedSetting(corner) !== undefined;
}

export const NUMBERED_AGENT = whole(`${AGENT}[ _]?(?:\\d+|[a-z])`);
const NUMBERED_GOOD = whole(`(?:${GOOD}|g)[ _]?\\d+`);

export function isCornerHeading(text: string): boolean {
  return [AGENT_HEADING, GOOD_HEADING, NAME_HEADING, INDEX_HEADING].some((heading) => heading.test(text));
}

/** Whether a table would lose a row or column of this name, unless its corner says that it is plain. */
export function isReservedName(name: string): boolean {
  return [MARGIN_HEADING, WEIGHT_HEADING, FORM_HEADING].some((heading) => heading.test(name));
}

export function hasGoodsInRows(
  corner: string,
  rowNames?: readonly string[],
  columnNames?: readonly string[],
): boolean {
  if (AGENT_HEADING.test(corner)) return false;
  const all = (names: readonly string[] | undefined, pattern: RegExp): boolean =>
    names?.every((name) => pattern.test(name)) ?? false;
  return GOOD_HEADING.test(corner) || all(columnNames, NUMBERED_AGENT) || all(rowNames, NUMBERED_GOOD);
}
