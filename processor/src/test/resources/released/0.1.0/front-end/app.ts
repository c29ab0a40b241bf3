import { ApiError, createClient, type Client, type ClientOptions, type RequestOptions } from './generated/schematics.client.js';
import { authorSchema, BookFormatEnum, bookSchema, FORMATS, MAX_ITEMS, OPEN } from './generated/schematics.js';
import type { AuthorInputInterface, BookDraftInterface, BookInterface, PaymentInterface } from './generated/schematics.js';
import Schema from './generated/schematics.runtime.js';
import { zBook, zBookDraft, zBranch, zPayment, zShelf } from './generated/schematics.zod.js';

function same(actual: unknown, expected: unknown): void {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`Expected ${JSON.stringify(expected)}, but got ${JSON.stringify(actual)}`);
  }
}

// Types and constants

const emma: BookInterface = {
  id: 1,
  title: 'Emma',
  pages: 474,
  format: BookFormatEnum.PAPERBACK,
  published: null,
  tags: ['novel', null],
  stock: { paper: 3 },
  size: { width: 13, height: 20 },
  author: { slug: 'austen', books: [], sales: 9 },
};
const draft: BookDraftInterface = { title: 'Sanditon' };

function label(payment: PaymentInterface): string {
  switch (payment.kind) {
    case 'card':
      return payment.lastDigits;
    case 'voucher':
      return payment.cents.toFixed();
  }
}

same([MAX_ITEMS, FORMATS, OPEN, BookFormatEnum], [10, ['paper', 'epub'], 1, { PAPERBACK: 'paper', ELECTRONIC: 'epub' }]);

// Schema objects

same([bookSchema.resourceName, bookSchema.metadata, authorSchema.primaryKey], ['books', { cache: 'long' }, 'slug']);
same(bookSchema.relationTypes, { author: Schema.BELONGS_TO });
same(authorSchema.relations.map((relation) => [relation.schema === bookSchema, relation.collection]), [[true, true]]);
same(new Schema('reviews').hasOne({ book: bookSchema }).attributes, ['book']);

// Zod

const parsed: BookInterface[] = zShelf(zBook).parse({ items: [emma], more: false }).items;
same(parsed, [emma]);
same(label(zPayment.parse({ kind: 'voucher', cents: 500 })), '500');
same(zBook.safeParse({ ...emma, title: ' ', pages: 0 }).error?.issues.map((issue) => issue.path), [['title'], ['pages']]);
same(zBookDraft.extend({ pages: zBook.shape.pages }).parse({ ...draft, pages: 1 }).title, 'Sanditon');
same(zBranch.safeParse({ id: 1, state: 2, address: { id: 1, city: null } }).success, false);

// The client

let sent = new Request('http://shop.test');
let reply = new Response();

const options: ClientOptions = {
  baseUrl: 'http://shop.test/api',
  headers: async () => ({ Authorization: 'Bearer token' }),
  fetch: async (url, init) => {
    sent = new Request(url, init);
    return reply;
  },
};
const api: Client = createClient(options);
const line = () => `${sent.method} ${sent.url}`;

reply = Response.json({ items: [emma], more: true });
const perCall: RequestOptions = { credentials: 'include', headers: { 'X-Trace': '1' } };
same((await api.book.find({ tag: ['a b', 'c'], format: 'ELECTRONIC' }, perCall)).items[0]?.author.sales, 9);
same(line(), 'GET http://shop.test/api/books?tag=a%20b&tag=c&format=ELECTRONIC');
same([sent.credentials, sent.headers.get('Authorization'), sent.headers.get('X-Trace')], ['include', 'Bearer token', '1']);

reply = Response.json(null);
same(await api.book.findById({ id: 7 }), null);
same(line(), 'GET http://shop.test/api/books/7');

reply = Response.json({ content: [emma], totalElements: 1 });
same((await api.book.page({ page: 2, sort: ['title,desc'] })).totalElements, 1);
same(line(), 'GET http://shop.test/api/books/pages?page=2&sort=title%2Cdesc');

reply = Response.json(emma.author);
const author: AuthorInputInterface = { slug: 'austen', books: [] };
same(await api.book.saveAuthor({ body: author, 'If-Match': '"3"' }), emma.author);
same([line(), sent.headers.get('If-Match'), await sent.json()], ['PUT http://shop.test/api/books/authors', '"3"', author]);

reply = new Response('stored');
same(await api.book.upload({ id: 7, cover: new Blob(['png']) }), 'stored');
same(await ((await sent.formData()).get('cover') as Blob).text(), 'png');

reply = new Response('event:sale\nid:1\ndata:Emma\n\n', { headers: { 'Content-Type': 'text/event-stream' } });
const events: string[][] = [];
for await (const { event, id, data } of await api.book.sales()) {
  events.push([event, id, data]);
}
same(events, [['sale', '1', 'Emma']]);

reply = new Response('{"detail":"Declined"}', { status: 402, headers: { 'Content-Type': 'application/problem+json' } });
const failure = await api.book.pay({ id: 7, body: { kind: 'card', lastDigits: '4242' } }).catch((error: unknown) => error);
same(failure instanceof ApiError && [failure.status, failure.problem?.detail, failure.body], [402, 'Declined', { detail: 'Declined' }]);

// As a test of the front end's own would make one.
const made: ApiError = new ApiError('GET /books/7', new Response(null, { status: 404 }), null);
same([made.status, made.name], [404, 'ApiError']);
