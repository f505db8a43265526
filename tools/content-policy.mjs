import { createHash } from 'node:crypto';

const HOSTED = {
  'default-src': "'none'",
  'script-src': "'self'",
  'worker-src': "'self'",
  'style-src': "'self'",
  'connect-src': "'self'",
  'manifest-src': "'self'",
  // A figure becomes a PNG by way of an image that carries its own font.
  'img-src': "'self' data:",
  'font-src': "'self' data:",
  'base-uri': "'none'",
  'form-action': "'none'",
};

/**
 * The Content-Security-Policy as a meta tag, since a static host may send no headers.
 * @param {Partial<typeof HOSTED>} changes
 * @returns {string}
 */
export function policyTag(changes = {}) {
  const directives = Object.entries({ ...HOSTED, ...changes }).map((directive) => directive.join(' '));
  return `<meta http-equiv="Content-Security-Policy" content="${directives.join('; ')}" />`;
}

/**
 * A digest as policies and integrity checks write it.
 * @param {string | Buffer} content
 * @returns {string}
 */
export function digestOf(content) {
  return `sha256-${createHash('sha256').update(content).digest('base64')}`;
}
