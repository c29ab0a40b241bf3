import { api, equal, is, refused } from './kit.js';
import { zBook, zBookInput } from './out/schematics.zod.js';

const body = { title: 'Emma', isbn: '1', region: 'x', printer: { town: 'Ely' } };
const book = await api.shop.add({ body: { ...body, id: null } });
type Shelf = { id: number; code: string | null; label: string | null };
is<
  typeof book,
  {
    id: number;
    version: number;
    seen: string | null;
    region: string;
    title: string;
    isbn: string;
    blurb: string | null;
    subtitle: string;
    shelfLabel: string | null;
    copies: number;
    shelf: Shelf | null;
    home: Shelf;
    earlier: Shelf[];
    printer: { town: string; street: string | null };
    size: { pages: number | null } | null;
  }
>();
zBook.parse(book);
zBookInput.parse(book);
await api.shop.add({ body: book });
// No validator reaches a relation without @Valid, so its id is enough.
await api.shop.add({ body: { ...body, shelf: { id: 2 } } });
// @ts-expect-error: the title is required
await refused(api.shop.add({ body: { isbn: '1', region: 'x', printer: { town: 'Ely' } } }));
equal(zBookInput.safeParse({ ...body, title: undefined }).success, false);
equal(await api.shop.change({ body: { copies: 3, title: null } }), 3);
