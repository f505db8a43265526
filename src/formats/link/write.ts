import { formatVersionOf } from '../../engine';
import { writeDoc } from './document';
import { ROUTE_PARAMETERS, type Link } from './link';
import { encode, queryParts } from './query';
import { writeView } from './view';

/** The hash for a link, starting with "#". */
export async function writeLink({ doc, view, params, ...route }: Link): Promise<string> {
  const version = doc ? Math.max(formatVersionOf(doc.instance), doc.sequence?.length ? 2 : 1) : 1;
  const parts = [
    `v=${version}`,
    ...(doc ? [...(await writeDoc(doc)), ...writeView(view, doc, route.layout)] : []),
    ...queryParts(ROUTE_PARAMETERS.write(route)),
    ...Object.entries(params).map(([name, text]) => `${encode(name)}=${encode(text)}`),
  ];
  return `#${parts.join('&')}`;
}
