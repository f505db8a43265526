import { closedIn, START_VIEW } from '../../document/view';
import { InputError, LIMITS, quote, settingOf, type Setting } from '../../engine';
import { NOTIONS, notionsShown } from '../../notions';
import { unpack } from './compression';
import { readDoc } from './document';
import { LINK_VERSION, ROUTE_PARAMETERS, showsDocument, type Link } from './link';
import { ParameterTable, refuseUnknown } from './parameter-table';
import { Query } from './query';
import { readView } from './view';
import * as codec from './codecs';

const FORMAT_PARAMETERS = new ParameterTable<{ version: number; packed: string | null }>({
  version: { name: 'v', read: readVersion, write: String, default: 1 },
  packed: { name: 'z', ...codec.decoded(codec.string), default: null },
});

/** Reads a hash, with or without its "#". Throws InputError rather than guess. */
export async function readLink(hash: string): Promise<Link> {
  if (hash.length > LIMITS.bytes)
    throw new InputError(`it is longer than the limit of ${LIMITS.bytes / 1e6} MB`);
  const text = hash.replace(/^#/, '');
  const query = new Query();
  query.add(text);
  const { packed } = query.take(FORMAT_PARAMETERS);
  if (packed !== null) query.add(await unpack(packed));

  const needsNoValues = query.has('view') || query.has('notions');
  const route = query.take(ROUTE_PARAMETERS);
  const doc = readDoc(query);
  const view = doc ? readView(query, doc.instance) : START_VIEW;
  const params = query.rest();
  // All allocations has parameters of its own, and checks them itself.
  if (showsDocument(route.page) && route.page !== 'allocations') {
    if (!doc && (Object.keys(params).length > 0 || (text !== '' && !needsNoValues)))
      throw new InputError('it has no “values”');
    refuseUnknown(params);
  }
  const link = { doc, view, ...route, params };
  return doc ? withNotionsObeyed(link, settingOf(doc.instance)) : link;
}

/** `notions` closes evidence or a proof that it does not name. Without it, an optional notion's evidence asks for it. */
function withNotionsObeyed(link: Link, setting: Setting): Link {
  const { view, notions } = link;
  if (notions) return { ...link, view: { ...view, ...closedIn(view, setting, notions) } };
  if (!view.evidence || !NOTIONS[view.evidence].optional) return link;
  return { ...link, notions: [...notionsShown(setting), view.evidence] };
}

function readVersion(text: string): number {
  if (/^[1-9]$/.test(text) && Number(text) <= LINK_VERSION) return Number(text);
  throw new InputError(
    Number(text) > LINK_VERSION
      ? `format ${quote(text)} needs a newer Maximin Lab; this one reads up to format ${LINK_VERSION}`
      : `${quote(text)} is not a format version`,
  );
}
