import '@angular/compiler';
import { FetchBackend, HttpClient } from '@angular/common/http';
import { DestroyRef, Injector, NgZone } from '@angular/core';
import { QueryClient } from '@tanstack/react-query';
import { buildSync } from 'esbuild';
import { setupServer } from 'msw/node';
import { createFormControl } from 'react-hook-form';
import { throughHttpClient } from './angular.js';
import { verdictOf } from './chromium.js';
import { formResolver } from './form.js';
import { api, baseUrl, equal, pageFor, refused, type Arguments } from './kit.js';
import { createBookClient, isBookFailure, withResponse } from './out/schematics.client.js';
import { fakeBook, fakeBookInput } from './out/schematics.fake.js';
import { createHandlers, createMocks, failWith } from './out/schematics.msw.js';
import { createQueries } from './out/schematics.query.js';
import { responseSchemas, zBookInput } from './out/schematics.zod.js';
import type {} from './page.js';

// With the real server.
await api.book.add({ body: fakeBookInput() });
const windows = await new QueryClient().fetchInfiniteQuery({ ...createQueries(api).book.numbers.infinite(), pages: 9 });
equal(windows.pages.map((window) => window.content), [[0, 1], [2, 3], [4]]);

const zone = { runOutsideAngular: (work: () => unknown) => work() };
const providers = [FetchBackend, { provide: NgZone, useValue: zone }, { provide: DestroyRef, useValue: { onDestroy() {} } }];
const angular = createBookClient({ baseUrl, fetch: throughHttpClient(new HttpClient(Injector.create({ providers }).get(FetchBackend))) });
const emma = await angular.one({ id: 1n });
equal([await angular.add({ body: emma }), await angular.remove({ id: 1n })], [emma, undefined]);
equal(await refused(angular.one({ id: 2n }), 404), { id: 0n });

async function submitted(values: typeof emma): Promise<unknown> {
  const form = createFormControl({ resolver: formResolver(zBookInput), defaultValues: values });
  return new Promise((resolve) => form.handleSubmit((valid) => resolve(valid.note ?? 'absent'), (errors) => resolve(Object.keys(errors)))());
}
equal(await Promise.all([{ note: '' }, { note: 'a' }, { title: '' }].map((typed) => submitted({ ...emma, ...typed }))), ['absent', ['note'], ['title']]);

buildSync({ entryPoints: { bundle: 'page.js' }, bundle: true, format: 'esm', outdir: '.' });
buildSync({ entryPoints: { worker: 'msw/mockServiceWorker.js' }, bundle: true, outdir: '.' });
equal(await verdictOf(pageFor('bundle.js')), [3, 'Book 7', true]);

// With MSW in its place.
const mocked = { baseUrl: `${baseUrl}/mocked/` };
const server = setupServer(...createHandlers(mocked));
server.listen({ onUnhandledRequest: 'error' });
const book = createBookClient({ ...mocked, validate: responseSchemas });
const mocks = createMocks(mocked).book;
const all = async <T>(stream: Promise<AsyncIterable<T>>) => {
  const items: T[] = [];
  for await (const item of await stream) {
    items.push(item);
  }
  return items;
};

const search: Arguments<typeof book.search> = {
  q: 'a&b=c, é',
  genres: ['POEM'],
  lent: false,
  since: new Date(5),
  'X-Ids': [1n, 2n ** 62n],
  range: { from: 1 },
  gaps: [{ from: 2 }, { from: 3 }],
  scores: { 'a b': 4 },
  page: 2,
  sort: ['title,desc', 'id'],
};
equal((await book.search(search)).content.length, 3);
equal([typeof (await book.newest()), typeof (await book.title()), typeof (await book.csv())], ['object', 'string', 'string']);
equal([(await withResponse(book.add({ body: emma }))).response.status, (await withResponse(book.remove({ id: 1n }))).response.status], [201, 204]);
equal([(await all(book.lines())).length, (await all(book.events())).length, (await book.file()).size], [3, 3, 6]);

const seen: unknown[] = [];
server.use(
  mocks.search((args) => (seen.push(args), new Response(null, { status: 418 }))),
  mocks.one(({ id }) => (id > 0n ? fakeBook({ id, title: 'Emma' }) : failWith(404, { id }))),
  mocks.add(({ body }) => ({ added: null, seen: null, ...body, id: 1n, note: null })),
  mocks.cover(async ({ book, image, sizes }) => void seen.push([book, await image.text(), sizes])),
  mocks.file(({ path }) => new File([path ?? ''], 'reçu.txt')),
  mocks.events([{ event: 'added', data: emma }]),
  mocks.csv('a,b', { once: true }),
);
await refused(book.search(search), 418);
await book.cover({ book: emma, image: new Blob(['png']), sizes: [1, 2] });
equal(seen, [search, [emma, 'png', [1, 2]]]);
equal((await book.one({ id: 2n ** 60n + 1n })).id, 2n ** 60n + 1n);
equal(await book.one({ id: -1n }).catch((error) => isBookFailure(error) && error.body), { id: -1n });
equal(await book.add({ body: emma }), emma);
const file = await book.file({ path: 'a b/c' });
equal([file.name, await file.text()], ['reçu.txt', 'a b/c']);
equal(await all(book.events()), [{ event: 'added', id: '', data: emma }]);
equal([typeof (await book.newest()), await book.csv(), (await book.csv()) === 'a,b'], ['object', 'a,b', false]);
server.close();

// @ts-expect-error: a book has more than a title
mocks.one({ title: 'Emma' });
// @ts-expect-error: no handler answers with that status
mocks.one(() => failWith(409, { id: 1n }));
// @ts-expect-error: or with that body
mocks.one(failWith(404, { id: 1 }));
// @ts-expect-error: there is no such argument
mocks.one(({ isbn }) => fakeBook({ title: isbn }));
