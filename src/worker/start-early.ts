// The page imports this first, so that the worker's code is on its way while the rest of the page's code starts.
import { startWorker } from './bridge';

startWorker();
