import { expose } from 'comlink';
import { api } from './api';

// Safari runs a worker's entry file a second time when a lazy chunk imports from it. Two listeners would do each
// job twice.
if (!('exposed' in globalThis)) expose(api);
Object.assign(globalThis, { exposed: true });
