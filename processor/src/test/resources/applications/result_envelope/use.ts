import { api, equal, is, type Result } from './kit.js';

type Stock = { count: number };
type Envelope<T> = { code: number; data: T };
const { shop } = api;

is<Result<typeof shop.stock>, Envelope<Stock[]>>();
is<Result<typeof shop.count>, Envelope<number>>();
is<Result<typeof shop.price>, Envelope<string>>();
is<Result<typeof shop.wrapped | typeof shop.entity>, Envelope<Stock>>();
is<Result<typeof shop.missing>, Envelope<Stock | null>>();
is<Result<typeof shop.optional>, Envelope<Stock | null>>();
is<Result<typeof shop.text>, Envelope<string>>();
is<Result<typeof shop.bytes>, File>();
is<Result<typeof shop.pets>, Envelope<{ lives: number }[]>>();
is<Result<typeof shop.flux>, Envelope<Stock[]>>();
is<Result<typeof shop.clear | typeof shop.clearEntity>, Envelope<null>>();
is<Result<typeof shop.accept>, void>();
is<Result<typeof shop.bare | typeof shop.health | typeof api.bare.one | typeof api.other.one>, Stock>();

for (const call of [...Object.values(shop), api.bare.one, api.other.one]) {
  await call();
}
equal(await shop.text(), { code: 0, data: 'hej' });
equal(await shop.clear(), { code: 0, data: null });
equal(await shop.none(), null);
