import { api, equal, is, refused, type Arguments } from './kit.js';
import * as schemas from './out/schematics.zod.js';

const body = { email: 'a@example.com', password: 'secret' };
equal(schemas.zAccountInput.parse(body), body);
const account = await api.shop.open({ body });
is<typeof account, { email: string; domain: string }>();
await api.shop.open({ body: { ...account, password: 'secret', hint: 'h' } });
// @ts-expect-error: the password is required
await refused(api.shop.open({ body: account }));

equal(await api.shop.post({ body: { tags: 'a,b', slug: 's', length: ['x', 'y'] } }), { tags: ['a', 'b'], url: 's', length: 2 });
// @ts-expect-error: a list is not read
await refused(api.shop.post({ body: { tags: ['a'] } }));

equal(await api.shop.isbns({ body: ['978-1'] }), [{ prefix: '978' }]);
// @ts-expect-error: nor is an object
await refused(api.shop.isbns({ body: [{ prefix: '978' }] }));

equal(await api.shop.send({ body: { euros: 1.5 } }), { cents: 150 });
// @ts-expect-error: the euros are required
await refused(api.shop.send({ body: {} }));

const order = await api.shop.order({ body: { item: 'pen' } });
equal(order, { item: 'pen', note: null, quantity: 1, currency: 'EUR' });
await api.shop.order({ body: order });
// @ts-expect-error: so is the item
await refused(api.shop.order({ body: { note: 'n' } }));

equal(schemas.zConsent.safeParse({ agreed: false }).success, false);
await refused(api.shop.agree({ body: { agreed: false } }));

const plain = await api.shop.plain({ body: { name: 'a', tags: [] } });
is<Arguments<typeof api.shop.plain>['body'], typeof plain>();
equal('zPlainInput' in schemas, false);
