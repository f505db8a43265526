// The page imports this first, so that the worker and the database start while the rest of its code loads.
import { startWorker } from '../worker/bridge';
import { isNewBrowser, transact } from './database';

startWorker();
// The front page resumes the latest work, and reports any fault of the database then.
if (location.hash === '')
  isNewBrowser()
    .then((isNew) => (isNew ? 0 : transact('readonly', (store) => store.count())))
    .catch(() => {});
