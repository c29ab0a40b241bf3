import { QueryClient, QueryClientProvider } from '@tanstack/react-query';
import { StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import { App } from './App';
import { ApiError } from './generated/schematics.client.ts';
import './styles.css';

// Asking again does not help where the server has answered.
const retry = (attempts: number, error: Error) => attempts < 2 && !(error instanceof ApiError);
const client = new QueryClient({ defaultOptions: { queries: { retry } } });

if (import.meta.env.MODE === 'mock') {
  const [{ setupWorker }, { createHandlers }] = await Promise.all([import('msw/browser'), import('./generated/schematics.msw.ts')]);
  await setupWorker(...createHandlers({ baseUrl: '' })).start({ onUnhandledRequest: 'bypass' });
}

createRoot(document.getElementById('root')!).render(
  <StrictMode>
    <QueryClientProvider client={client}>
      <App />
    </QueryClientProvider>
  </StrictMode>,
);
