// Stands for the browser: runs the built page, with its requests going to Vite's dev server, and prints what it shows.
import { readdirSync } from 'node:fs';
import { createServer } from 'vite';

const vite = await createServer({ logLevel: 'error', server: { host: '127.0.0.1', port: 0 } });
await vite.listen();
try {
  const send = globalThis.fetch;
  globalThis.fetch = (url, init) => send(new URL(url, vite.resolvedUrls.local[0]), init);
  const app = {};
  globalThis.document = {
    querySelector: () => app,
    // The bundle starts by asking whether the browser can preload modules.
    createElement: () => ({ relList: { supports: () => true } }),
  };
  await import(`./dist/assets/${readdirSync('dist/assets').find((name) => name.endsWith('.js'))}`);
  console.log(app.textContent);
} finally {
  await vite.close();
}
