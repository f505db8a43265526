import type { Doc } from '../../document/document';

export interface Example {
  readonly name: string;
  /** What it shows, in a line. The tests hold each line against the engine. */
  readonly shows: string;
  readonly credit?: string;
  readonly doc: Doc;
}
