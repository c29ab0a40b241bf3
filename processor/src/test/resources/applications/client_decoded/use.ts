import { QueryClient } from '@tanstack/react-query';
import { api, baseUrl, equal, is, rejects, seeded, type Result } from './kit.js';
import { createShopClient, isShopFailure } from './out/schematics.client.js';
import { createShopQueries } from './out/schematics.query.js';
import { responseSchemas, zLimited } from './out/schematics.zod.js';

const shop = createShopClient({ baseUrl, validate: responseSchemas });
type Values = Result<typeof shop.values>[number];
is<[Values['id'], Values['total'], Values['weight'], Values['at'], Values['millis'], Values['local']], [bigint, string, number, Date, Date, string]>();

const random = seeded(26);
const below = (limit: number) => Math.floor(random() * limit);
const digits = (most: number) => Array.from({ length: 1 + below(most) }, () => below(10)).join('');
const whole = (most: number) => BigInt(digits(most)) * (random() < 0.5 ? -1n : 1n);
const moment = (from: string, to: string) => new Date(Date.parse(from) + below(Date.parse(to) - Date.parse(from)) + below(1000));
const values = (): Values => ({
  id: BigInt.asIntN(64, whole(22)),
  big: whole(40),
  total: `${whole(25) || 1n}${random() < 0.8 ? `.${digits(25)}` : ''}`,
  weight: (random() - 0.5) * 10 ** (below(60) - 30),
  count: below(2 ** 31),
  at: moment('-020000-01-01', '+020000-01-01'),
  offset: moment('0001-01-01', '9999-01-01'),
  zoned: moment('1800-01-01', '2200-01-01'),
  legacy: moment('1600-01-01', '9999-01-01'),
  seconds: moment('1900-01-01', '2200-01-01'),
  millis: moment('1600-01-01', '2200-01-01'),
  text: [`"a":${digits(30)},\\`, '2020-01-02T03:04:05Z', `[${digits(20)}.0]`][below(3)]!,
  day: '2020-01-02',
  local: '2020-01-02T03:04:05',
});
const sent = [...Array.from({ length: 1000 }, values), { ...values(), id: -(2n ** 63n), total: '1E+400' }, { ...values(), total: '0.00' }];
(await shop.values({ body: sent })).forEach((one, index) => equal(one, sent[index]));

const known = { ...values(), id: 2n ** 63n - 1n, total: '19.990', at: new Date(1), seconds: new Date(1500) };
equal(await shop.spelt({ body: known }), '9223372036854775807 19.990 1970-01-01T00:00:00.001Z 1970-01-01T00:00:01.500Z');
await rejects(shop.spelt({ body: { ...known, total: '1,"id":2' } }), /^TypeError: body.total is not the digits/);
await rejects(shop.spelt({ body: { ...known, at: new Date(NaN) } }), /^TypeError: body.at is not a moment/);
for (const [text, wanted] of [['2020-01-02T03:04:05.678999+05:30', '2020-01-01T21:34:05.678Z'], ['1890-01-01T00:00-00:53:28', '1890-01-01T00:53:28Z']] as const) {
  equal(await shop.offset({ text }), new Date(wanted));
}
await rejects(shop.offset({ text: '+999999-01-01T00:00Z' }), /^ApiError.* not a moment that a Date can hold/);

const [id, at] = [9007199254740993n, new Date(86_400_000)];
const box = <T>(value: T) => ({ value, more: [value], byName: { ['__proto__']: value } });
const first: Result<typeof shop.order> = {
  ids: box(id),
  times: box(box(at)),
  counts: box(1),
  prices: { [`${id}`]: '0.10' },
  payments: [{ type: 'card', amount: 5n, at }, { type: 'cash', amount: '5', at: at.toISOString() }],
  parcels: [{ size: 1, label: 'a' }, { size: 1n, fee: '2.50' }],
  pair: ['a', id],
  previous: null,
};
equal(await api.shop.order({ body: { ...first, previous: first } }), { ...first, previous: first });
equal(await shop.order({ body: first }), first);

const ids = [];
for await (const each of await shop.ids()) {
  ids.push(each);
}
equal(ids, [1n, 2n ** 63n - 1n]);
equal(await shop.late().catch((error) => isShopFailure(error) && error.body), { id: -(2n ** 63n), until: new Date(0) });

const args = { id, among: [id], total: '1.10', from: at, to: at, since: at };
const queries = createShopQueries(shop);
const cache = new QueryClient();
equal(await cache.fetchQuery(queries.find(args)), `${id} [${id}] 1.10 1970-01-02T00:00:00Z 1970-01-02T00:00:00Z 86400000`);
const matches = (other: Partial<typeof args>) => cache.getQueryCache().findAll({ queryKey: queries.find({ ...args, ...other }).queryKey }).length;
equal([matches({ from: new Date(at) }), matches({ from: new Date(0) }), matches({ id: id - 1n })], [1, 0, 0]);

// Zod and the server agree on the constraints of decoded values.
const valid = { id, total: '0.10', at };
for (const change of [{}, { id: id + 1n }, { id: 0n }, { total: '0.09' }, { total: '1.234' }, { at: new Date('2999-01-01') }]) {
  const body = { ...valid, ...change };
  const isValid = Object.keys(change).length === 0;
  equal([zLimited.safeParse(body).success, await shop.limited({ body }).then(() => true, () => false)], [isValid, isValid]);
}
