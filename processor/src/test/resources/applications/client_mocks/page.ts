import { setupWorker } from 'msw/browser';
import { createClient, isBookFailure } from './out/schematics.client.js';
import { fakeBook } from './out/schematics.fake.js';
import { createHandlers, createMocks, failWith } from './out/schematics.msw.js';

const worker = setupWorker(...createHandlers({ baseUrl: '' }));
await worker.start({ quiet: true, serviceWorker: { url: 'worker.js' } });
const { book } = createClient({ baseUrl: '' });
const count = (await book.numbers()).content.length;
worker.use(createMocks({ baseUrl: '' }).book.one(({ id }) => (id ? fakeBook({ title: `Book ${id}` }) : failWith(404, { id }))));
const verdict = [count, (await book.one({ id: 7n })).title, await book.one({ id: 0n }).catch(isBookFailure)];
console.log(`VERDICT ${encodeURIComponent(JSON.stringify(verdict))}`);
