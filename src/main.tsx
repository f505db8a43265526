import './state/start-early';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from './state/address';
import { mainWorkspace } from './state/app';
import { App } from './ui/shell/App';
import { loadTransitionsLater, saveOfflineLater } from './ui/shell/background';
import { followTheme } from './ui/shell/theme';
import './ui/styles.css';

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  await followAddress();
  loadTransitionsLater();
  mainWorkspace.solver.follow();
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  saveOfflineLater();
}

void start(document.getElementById('root') ?? document.body);
