// The linter's rule for imports within src: layers run one way, and no two folders import each other at any depth.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';

const SOURCE = fileURLToPath(new URL('../src', import.meta.url));
const MATHEMATICS = ['engine', 'notions', 'algorithms', 'analysis'];
const SHARED = [...MATHEMATICS, 'explain', 'document', 'content', 'formats'];

/** @type {Record<string, string[] | undefined>} What each layer may import. */
const LAYERS = {
  engine: [],
  explain: ['engine'],
  notions: ['engine', 'explain'],
  algorithms: ['engine', 'explain', 'notions'],
  analysis: MATHEMATICS,
  document: [...MATHEMATICS, 'explain'],
  content: [...MATHEMATICS, 'explain', 'document'],
  formats: SHARED,
  drawing: SHARED,
  library: SHARED,
  worker: SHARED,
  cli: [...SHARED, 'library'],
  state: [...SHARED, 'worker'],
  ui: [...SHARED, 'drawing', 'state'],
};

/** The files of notions and algorithms that a reader needs, and the layer that they are built from. */
const WORDING =
  /^explain\/|\/(explain|explanations|evidence|objections|pictures|plain-words|proofs|proof-[^/]*)(\.ts)?$/;

/** @typedef {readonly [from: string, to: string]} Import Two paths within src. */

/**
 * Where two paths part: the two subfolders, with a folder's loose files counting as the folder itself.
 * @param {Import} paths
 * @returns {Import}
 */
function parting(paths) {
  const [from, to] = paths.map((path) => path.split('/').slice(0, -1));
  let depth = 0;
  while (depth < from.length && from[depth] === to[depth]) depth++;
  /** @param {string[]} folders */
  const name = (folders) => [...folders.slice(0, depth), folders[depth] ?? '*'].join('/');
  return [name(from), name(to)];
}

/**
 * The folders of a cycle that this import lies on, or null.
 * @param {Import} one
 * @param {readonly Import[]} all
 * @returns {string[] | null}
 */
export function cycleThrough(one, all) {
  const [start, next] = parting(one);
  if (start === next) return null;
  const arrows = all.map(parting);
  // A map is also a queue: entries added on the way are visited too.
  const routes = new Map([[next, [start, next]]]);
  for (const [folder, route] of routes) {
    if (folder === start) return route;
    for (const [from, to] of arrows) if (from === folder && !routes.has(to)) routes.set(to, [...route, to]);
  }
  return null;
}

/**
 * Why the file may not import this path within src, or null.
 * @param {Import} paths
 * @returns {string | null}
 */
export function layerFault(paths) {
  const [from, to] = paths.map((path) => path.split('/')[0]);
  if (MATHEMATICS.includes(from) && !WORDING.test(paths[0]) && WORDING.test(paths[1]))
    return 'A rule may not import wording.';
  if (from === to || from === 'main.tsx' || to === '..') return null;
  if (!LAYERS[from]?.includes(to)) return `${from} may not import ${to}.`;
  const bypasses = to === 'engine' && paths[1] !== 'engine/index' && !MATHEMATICS.includes(from);
  return bypasses ? 'Import the engine through its index.' : null;
}

/**
 * Why the file may not import this package, or null.
 * @param {string} file
 * @param {string} name
 * @returns {string | null}
 */
export function packageFault(file, name) {
  if (MATHEMATICS.includes(file.split('/')[0])) return 'The mathematics depends on no package.';
  if (name.startsWith('node:') && !file.startsWith('cli/')) return 'Only cli runs on Node alone.';
  return /^react(-dom)?(\/|$)/.test(name) && !/^(ui\/|main\.tsx)/.test(file) ? 'Only ui uses React.' : null;
}

/** @param {string} file */
const isProduct = (file) => /\.tsx?$/.test(file) && !/\.test\.|^testing\/|^\.\.\//.test(file);

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {Import}
 */
function resolve(file, specifier) {
  const path = posix.join(posix.dirname(file), specifier).replace(/\/$|\.tsx?$/, '');
  return [file, existsSync(join(SOURCE, path, 'index.ts')) ? `${path}/index` : path];
}

/** @returns {Import[]} One import for each pair of folders. */
function importsBetweenFolders() {
  const all = readdirSync(SOURCE, { recursive: true, encoding: 'utf8' })
    .map((path) => path.replaceAll(sep, '/'))
    .filter(isProduct)
    .flatMap((file) =>
      [...readFileSync(join(SOURCE, file), 'utf8').matchAll(/\b(?:from|import)[ (]['"](\.[^'"]*)['"]/g)].map(
        ([, specifier]) => resolve(file, specifier),
      ),
    );
  return [...new Map(all.map((one) => [parting(one).join(), one])).values()];
}

/** @type {Import[] | undefined} */
let known;

/**
 * @param {string} file
 * @param {string} specifier
 * @returns {string | null}
 */
function faultOf(file, specifier) {
  if (!specifier.startsWith('.')) return packageFault(file, specifier);
  const one = resolve(file, specifier);
  const cycle = cycleThrough(one, (known ??= importsBetweenFolders()));
  return layerFault(one) ?? (cycle && `These folders import each other: ${cycle.join(' → ')}.`);
}

export default {
  meta: { name: 'folders' },
  rules: {
    'one-way': {
      /** @param {{ filename: string, report: (fault: { node: object, message: string }) => void }} context */
      create(context) {
        const file = relative(SOURCE, context.filename).replaceAll(sep, '/');
        /** @param {{ source?: { value?: unknown } | null }} node */
        function check(node) {
          const specifier = node.source?.value;
          const message = typeof specifier === 'string' && isProduct(file) ? faultOf(file, specifier) : null;
          if (message) context.report({ node, message });
        }
        return {
          ImportDeclaration: check,
          ImportExpression: check,
          ExportNamedDeclaration: check,
          ExportAllDeclaration: check,
        };
      },
    },
  },
};
