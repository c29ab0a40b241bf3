import { api, refused } from './kit.js';

await api.shop.whole({ shelf: 1, body: { name: 'Desk' } });
// @ts-expect-error: the name is required
await refused(api.shop.whole({ shelf: 1, body: { watts: 40 } }));

await api.shop.byItems({ shelf: [1], body: { name: 'Desk' } });
// @ts-expect-error: the name is required
await refused(api.shop.byItems({ shelf: [1], body: { watts: 40 } }));

await api.shop.alone({ body: { watts: 40 } });
// @ts-expect-error: the default group counts here
await refused(api.shop.alone({ body: { name: 'Desk' } }));
