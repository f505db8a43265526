import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { followAddress } from './state/address';
import { mainWorkspace } from './state/app';
import { keepOfflineLater } from './ui/offline/start';
import { App } from './ui/shell/App';
import { followTheme } from './ui/shell/theme';
import './ui/styles.css';

async function start(root: HTMLElement): Promise<void> {
  followTheme();
  await followAddress();
  mainWorkspace.engine.follow();
  createRoot(root).render(
    <StrictMode>
      <App />
    </StrictMode>,
  );
  keepOfflineLater();
}

void start(document.getElementById('root') ?? document.body);
