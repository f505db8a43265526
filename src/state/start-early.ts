// The page imports this first, so that these waits pass while the rest of its code starts.
import { startWorker } from '../worker/bridge';
import { transact } from './database';
import { isNewBrowser } from './new-browser';

startWorker();
// The front page resumes the latest work, and reports any fault of the database then.
if (location.hash === '')
  isNewBrowser()
    .then((isNew) => (isNew ? 0 : transact('readonly', (store) => store.count())))
    .catch(() => {});
