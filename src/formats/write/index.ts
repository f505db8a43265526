import type { Allocation, Instance } from '../../engine';
import { writeLatex } from './latex';
import { pythonCaveat, writePython } from './python';
import { writeSavedFile } from './saved-file';
import { tableCaveat, writeCsv, writeMarkdown } from './tables';

interface InstanceFormat {
  readonly name: string;
  /** Without the dot. */
  readonly extension: string;
  readonly mediaType: string;
  /** The saved file and Python hold the allocation; LaTeX and Markdown show it in bold; CSV has no place for it. */
  readonly write: (instance: Instance, allocation?: Allocation) => string;
  /** What the format, or the program that it is for, cannot carry of this instance. */
  readonly caveat?: (instance: Instance) => string | null;
}

export const INSTANCE_FORMATS: Record<'csv' | 'saved' | 'latex' | 'markdown' | 'python', InstanceFormat> = {
  csv: { name: 'CSV', extension: 'csv', mediaType: 'text/csv', write: writeCsv, caveat: tableCaveat },
  saved: { name: 'Saved file', extension: 'json', mediaType: 'application/json', write: writeSavedFile },
  latex: {
    name: 'LaTeX table',
    extension: 'tex',
    mediaType: 'application/x-tex',
    write: writeLatex,
    caveat: tableCaveat,
  },
  markdown: {
    name: 'Markdown table',
    extension: 'md',
    mediaType: 'text/markdown',
    write: writeMarkdown,
    caveat: tableCaveat,
  },
  python: {
    name: 'Python dict for fairpyx',
    extension: 'py',
    mediaType: 'text/x-python',
    write: writePython,
    caveat: pythonCaveat,
  },
};
